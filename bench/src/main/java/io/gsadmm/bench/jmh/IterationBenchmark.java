package io.gsadmm.bench.jmh;

import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.bench.workload.Optimality;
import io.gsadmm.bench.workload.PausedSolve;
import io.gsadmm.bench.workload.Workload;
import io.gsadmm.serial.SerialSolver;
import java.util.Arrays;
import java.util.Optional;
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
    private PausedSolve solve;

    @Setup
    public void build() {
        problem = workload.problem(p, q);
    }

    @Setup(Level.Iteration)
    public void start(OnThreads threads) {
        solve = new PausedSolve(threads.solver, problem, PLAIN);
        for (int i = 1; i < UNTIMED; i++) {
            solve.step();
        }
    }

    @Benchmark
    public double iteration() {
        return solve.step();
    }

    @TearDown(Level.Iteration)
    public void checkAnswer(OnThreads threads) {
        Result result = solve.end();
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
