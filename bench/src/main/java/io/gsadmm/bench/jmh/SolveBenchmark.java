package io.gsadmm.bench.jmh;

import io.gsadmm.bench.workload.Job;
import io.gsadmm.bench.workload.Workload;
import io.gsadmm.serial.SerialSolver;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.TearDown;

/** Whole solves: set-up, iterations and the result. */
public class SolveBenchmark extends Defaults {
    private final Job tiny = Job.of(Workload.tiny());
    private @Nullable Runnable check;

    @Benchmark
    public void workload(OnWorkload on, OnThreads threads, PhaseCounters counters) {
        check = on.job.run(new Recording(threads.solver, counters::add), Job.SETTINGS);
    }

    @Benchmark
    public void tiny(OnThreads threads) {
        check = tiny.run(threads.solver, Job.SETTINGS);
    }

    /** A serial solve on every thread at once. They share no work, so only the machine can slow them down. */
    @Benchmark
    public void independent(OnWorkload on, OnThreads threads) {
        Runnable[] checks = new Runnable[threads.solver.threads()];
        threads.solver.forEach(
                checks.length, k -> checks[k] = on.job.run(SerialSolver.create(threads.backend), Job.SETTINGS));
        check = checks[0];
    }

    @TearDown
    public void checkAnswer() {
        Objects.requireNonNull(check).run();
    }
}
