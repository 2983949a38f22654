package io.gsadmm.bench.jmh;

import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.bench.workload.Optimality;
import io.gsadmm.bench.workload.Workload;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.TearDown;

/** Whole solves with default settings: set-up, iterations and the result. */
public class SolveBenchmark extends Defaults {
    private final Problem tiny = Workload.tiny();
    private Problem solved = tiny;
    private @Nullable Result last;

    @Benchmark
    public Result workload(OnWorkload on, OnThreads threads, PhaseCounters counters) {
        Result result = solve(on.problem, threads);
        counters.add(on.problem, result);
        return result;
    }

    @Benchmark
    public Result tiny(OnThreads threads) {
        return solve(tiny, threads);
    }

    private Result solve(Problem problem, OnThreads threads) {
        solved = problem;
        last = threads.solver.solve(problem, Settings.defaults());
        return last;
    }

    @TearDown
    public void checkAnswer() {
        Optimality.require(solved, Objects.requireNonNull(last));
    }
}
