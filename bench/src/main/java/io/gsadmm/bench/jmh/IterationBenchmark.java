package io.gsadmm.bench.jmh;

import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Status;
import io.gsadmm.bench.workload.Optimality;
import io.gsadmm.bench.workload.Workload;
import io.gsadmm.serial.SerialSolver;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/**
 * One iteration as the paper states it: both groups and both half-steps, with nothing adaptive. A solve waits in its
 * stopping rule on a thread of its own, so the time includes waking that thread and being woken by it.
 */
@SuppressWarnings("NullAway.Init") // JMH calls the set-up first.
public class IterationBenchmark extends Defaults {
    private static final Settings PLAIN =
            Settings.defaults().withAcceleration(false).withAdaptivePenalty(false);
    /** The first iterations factorise, and the first few need not come nearer to the optimum. */
    private static final int UNTIMED = 20;

    @Param({"SHARING", "CONSENSUS", "GRAPHICAL"})
    public Workload workload;

    @Param("64")
    public int p;

    @Param("64")
    public int q;

    private Problem problem;
    private final Semaphore asked = new Semaphore(0);
    private final Semaphore done = new Semaphore(0);
    private CompletableFuture<Result> solve;
    private boolean ending;
    private int iteration;

    @Setup
    public void build() {
        problem = workload.problem(p, q);
    }

    @Setup(Level.Iteration)
    public void start(OnThreads threads) {
        ending = false;
        Settings paused = PLAIN.withMaxIterations(Integer.MAX_VALUE).withStoppingRule(iterate -> {
            iteration = iterate.iteration();
            done.release();
            asked.acquireUninterruptibly();
            return ending ? Optional.of(Status.CANCELLED) : Optional.empty();
        });
        solve = CompletableFuture.supplyAsync(
                        () -> threads.solver.solve(problem, paused), task -> new Thread(task).start())
                // A solve that fails must not leave the benchmark waiting.
                .whenComplete((result, failure) -> done.release(Integer.MAX_VALUE - UNTIMED));
        asked.release(UNTIMED - 1);
        done.acquireUninterruptibly(UNTIMED);
    }

    @Benchmark
    public int iteration() {
        asked.release();
        done.acquireUninterruptibly();
        return iteration;
    }

    @TearDown(Level.Iteration)
    public void checkAnswer(OnThreads threads) {
        ending = true;
        asked.release();
        Result result = solve.join();
        done.drainPermits();
        check(result.status() == Status.CANCELLED, "the solve ended by itself, " + result);
        Result serial = serial(threads, result.iterations());
        check(Arrays.equals(result.multiplier(), serial.multiplier()), "the iterate is not the serial scheduler's");
        check(
                Optimality.error(problem, result) < Optimality.error(problem, serial(threads, 1)),
                "the iterations came no nearer to the optimum");
    }

    private Result serial(OnThreads threads, int iterations) {
        return SerialSolver.create(threads.backend)
                .solve(problem, PLAIN.withMaxIterations(iterations).withStoppingRule(iterate -> Optional.empty()));
    }
}
