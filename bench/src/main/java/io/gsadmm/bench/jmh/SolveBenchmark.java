package io.gsadmm.bench.jmh;

import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.bench.workload.Optimality;
import io.gsadmm.bench.workload.Workload;
import io.gsadmm.serial.SerialSolver;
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

    /** A serial solve on every thread at once. They share no work, so only the machine can slow them down. */
    @Benchmark
    public Result[] independent(OnWorkload on, OnThreads threads) {
        Result[] results = new Result[threads.solver.threads()];
        threads.solver.forEach(
                results.length,
                k -> results[k] = SerialSolver.create(threads.backend).solve(on.problem, Settings.defaults()));
        solved = on.problem;
        last = results[0];
        return results;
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
