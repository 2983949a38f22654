package io.gsadmm.bench.trace;

import io.gsadmm.Backend;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.internal.algebra.operator.Sparsity;
import io.gsadmm.internal.solve.Solve;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A solver that times every task from when it is made. */
final class Tracer extends WatchingScheduler implements Solver {
    private Open open = new Open();
    private @Nullable Problem solved;

    /** A task that has not ended. */
    private static final class Open {
        final List<List<Task>> rounds = new ArrayList<>();
        final long start = System.nanoTime();
        long inRounds;

        Task close() {
            return new Task((System.nanoTime() - start - inRounds) * 1e-9, rounds.isEmpty() ? List.of() : rounds);
        }
    }

    Tracer(Backend backend) {
        super(backend);
    }

    @Override
    public Result solve(Problem problem, Settings settings) {
        solved = problem;
        return Solve.solve(problem, settings, this);
    }

    @Override
    public void forEach(int count, IntConsumer task) {
        if (count == 1) {
            task.accept(0);
        } else if (count > 1) {
            Open outer = open;
            long start = System.nanoTime();
            List<Task> round = new ArrayList<>(count);
            for (int i = 0; i < count; i++) {
                open = new Open();
                task.accept(i);
                round.add(open.close());
            }
            open = outer;
            outer.rounds.add(round);
            outer.inRounds += System.nanoTime() - start;
        }
    }

    Trace finish() {
        Task whole = open.close();
        Problem problem = Objects.requireNonNull(solved);
        double entries = problem.rows()
                + problem.blocks().stream()
                        .mapToDouble(block -> new Sparsity(block.map()).touchedCount())
                        .sum();
        return new Trace(whole, Double.BYTES * entries);
    }

    @Override
    public void close() {}
}
