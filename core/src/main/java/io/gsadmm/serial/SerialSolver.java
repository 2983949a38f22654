package io.gsadmm.serial;

import io.gsadmm.Backend;
import io.gsadmm.PreparedProblem;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.engine.Scheduler;
import io.gsadmm.internal.engine.SerialScheduler;
import io.gsadmm.internal.solve.Prepared;
import io.gsadmm.internal.solve.Solve;
import java.util.function.IntConsumer;

/** A solver that does all its work on the calling thread. It holds nothing, so closing it is optional. */
public final class SerialSolver implements Solver {
    private final Scheduler scheduler;

    private SerialSolver(Backend backend) {
        scheduler = new SerialScheduler(Backends.of(backend).id());
    }

    /** {@return a solver on the best back end that is present} */
    public static SerialSolver create() {
        return create(Backend.AUTO);
    }

    /**
     * Makes a solver on a given back end.
     *
     * @param backend the back end
     * @return the solver
     * @throws IllegalArgumentException if the back end is absent or cannot load
     */
    public static SerialSolver create(Backend backend) {
        return new SerialSolver(backend);
    }

    @Override
    public Result solve(Problem problem, Settings settings) {
        return Solve.solve(problem, settings, scheduler);
    }

    @Override
    public PreparedProblem prepare(Problem problem, Settings settings) {
        return new Prepared(problem, settings, () -> scheduler);
    }

    @Override
    public int threads() {
        return 1;
    }

    @Override
    public Backend backend() {
        return scheduler.backend();
    }

    @Override
    public void forEach(int count, IntConsumer task) {
        scheduler.forEach(count, task);
    }

    @Override
    public void close() {}
}
