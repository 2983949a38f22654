package io.gsadmm.bench.trace;

import io.gsadmm.Backend;
import io.gsadmm.Problem;
import io.gsadmm.Settings;
import io.gsadmm.internal.solve.Solve;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The measured time of every task in a solve, or in a part of one. */
public final class Trace {
    /** How far projections go. */
    public static final int MOST_THREADS = 64;

    private final List<Task> stretches;

    Trace(List<Task> stretches) {
        this.stretches = stretches;
    }

    /** The fastest of several solves with default settings on one thread: the one least disturbed. */
    public static Trace of(Problem problem, Backend backend, int solves) {
        return Stream.generate(() -> {
                    Tracer tracer = new Tracer(backend, problem.p());
                    Solve.solve(problem, Settings.defaults(), tracer);
                    return new Trace(tracer.finish());
                })
                .limit(solves)
                .min(Comparator.comparingDouble(trace -> trace.seconds(1, 0)))
                .orElseThrow();
    }

    /** The whole iterations, from the end of the first x-group to the end of the last: no set-up, and no result. */
    public Trace loop() {
        return new Trace(stretches.subList(1, stretches.size() - 1));
    }

    /** The projected time on this many threads, if a round costs {@code barrier} seconds. */
    public double seconds(int threads, double barrier) {
        return stretches.stream()
                .mapToDouble(task -> task.replay(threads, barrier))
                .sum();
    }

    /** The projected mean time of an iteration. */
    public double iterationSeconds(int threads, double barrier) {
        return loop().seconds(threads, barrier) / loop().stretches.size();
    }

    public double speedup(int threads, double barrier) {
        return seconds(1, 0) / seconds(threads, barrier);
    }

    /** The share of the time that lies outside every round of two or more tasks. */
    public double serialShare() {
        return stretches.stream().mapToDouble(Task::seconds).sum() / seconds(1, 0);
    }
}
