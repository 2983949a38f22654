package io.gsadmm.bench.jmh;

import io.gsadmm.Backend;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;

/** A solver that shows each problem and result of another, so that a model's timings can be read. */
final class Recording implements Solver {
    private final Solver solver;
    private final BiConsumer<Problem, Result> record;

    Recording(Solver solver, BiConsumer<Problem, Result> record) {
        this.solver = solver;
        this.record = record;
    }

    @Override
    public Result solve(Problem problem, Settings settings) {
        Result result = solver.solve(problem, settings);
        record.accept(problem, result);
        return result;
    }

    @Override
    public int threads() {
        return solver.threads();
    }

    @Override
    public Backend backend() {
        return solver.backend();
    }

    @Override
    public void forEach(int count, IntConsumer task) {
        solver.forEach(count, task);
    }

    @Override
    public void close() {}
}
