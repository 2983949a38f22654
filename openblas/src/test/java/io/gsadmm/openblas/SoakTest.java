package io.gsadmm.openblas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gsadmm.Backend;
import io.gsadmm.BlockException;
import io.gsadmm.ConvexFunction;
import io.gsadmm.Outcome;
import io.gsadmm.PreparedProblem;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.function.Functions;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.linear.LinearMap;
import io.gsadmm.model.graphical.EdgeResampling;
import io.gsadmm.model.graphical.GraphicalLasso;
import io.gsadmm.model.graphical.ResampledEdges;
import io.gsadmm.model.graphical.Scale;
import io.gsadmm.model.qp.QuadraticProgram;
import io.gsadmm.model.regression.Regression;
import io.gsadmm.model.rpca.RobustPca;
import io.gsadmm.parallel.ParallelSolver;
import io.gsadmm.serial.SerialSolver;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Ten thousand mixed solves from four callers on one solver, some of them cancelled and some throwing. */
@Tag("slow")
class SoakTest {
    private static final int CALLERS = 4;
    private static final int SOLVES_A_ROUND = 2000;
    private static final long MIB = 1 << 20;

    private record Job(BiFunction<Solver, Settings, Outcome> solve) {}

    private static List<Job> jobs() {
        List<Job> jobs = new ArrayList<>();
        for (int seed = 0; seed < 4; seed++) {
            double[][] features = Samples.gaussian(60, 6, seed);
            Problem sharing = Samples.sharing(12, 1 + seed, seed);
            jobs.add(new Job(Samples.latent(seed == 0 ? 42 : 6 * seed, seed)::fit));
            jobs.add(new Job(GraphicalLasso.of(Samples.correlation(12, seed)).nu(0.3)::fit));
            jobs.add(new Job(Regression.of(features, Samples.gaussian(1, 60, seed + 9)[0])
                    .alpha(0.05)
                    .shards(3)::fit));
            jobs.add(new Job(RobustPca.of(Samples.gaussian(12, 5, seed))::fit));
            jobs.add(new Job((solver, settings) -> solver.solve(sharing, settings)));
            jobs.add(finishing(seed));
            jobs.add(new Job((solver, settings) -> {
                try (PreparedProblem prepared = solver.prepare(sharing, settings)) {
                    Result first = prepared.solve();
                    return first.status() == Status.CANCELLED
                            ? first
                            : prepared.setC(MathArrays.scale(1.1, sharing.c())).solve();
                }
            }));
            jobs.add(resampling(features));
        }
        return jobs;
    }

    /** A linear program that the finish ends, unless it is stopped before. */
    private static Job finishing(int seed) {
        double[] ones = Vectors.of(40, i -> 1);
        QuadraticProgram program = QuadraticProgram.minimise(Samples.gaussian(1, 20, seed)[0])
                .subjectTo(LinearMap.dense(Samples.gaussian(40, 20, seed + 5)), MathArrays.scale(-1, ones), ones);
        Job job = new Job((solver, settings) ->
                program.solve(solver, settings.withTolerance(1e-10).withMaxIterations(100)));
        assertThat(job.solve.apply(SerialSolver.create(), Settings.defaults()).finishSteps())
                .isPositive();
        return job;
    }

    /** The refits' answer becomes the penalty of a fit, whose bits are compared. */
    private static Job resampling(double[][] samples) {
        return new Job((solver, settings) -> {
            ResampledEdges edges = EdgeResampling.ofSamples(samples, Scale.CORRELATION)
                    .nu(0.02)
                    .resamples(4)
                    .run(solver);
            return GraphicalLasso.ofSamples(samples, Scale.CORRELATION)
                    .nu(0.1 + Math.abs(edges.quantile(0, 1, 0.3)))
                    .fit(solver, settings);
        });
    }

    /** A block throws while its neighbour holds native memory. */
    private static Problem throwing() {
        ConvexFunction logDet = Functions.negativeLogDet(Samples.correlation(40, 1));
        LinearMap identity = LinearMap.identity(Packed.size(40));
        ConvexFunction broken = new ConvexFunction() {
            @Override
            public double value(double[] x) {
                return 0;
            }

            @Override
            public void prox(double[] v, double step, double[] out) {
                throw new ArithmeticException("broken");
            }
        };
        return Problem.builder(identity.rows())
                .x(logDet, identity)
                .x(broken, identity)
                .y(Functions.l1(1), identity)
                .build();
    }

    /** Setting 0 runs to the end or a limit; 1 cancels by the listener, and 2 by an interrupt. */
    private static double[] run(Job job, int setting, Solver solver) {
        Thread caller = Thread.currentThread();
        Settings settings = Settings.defaults().withMaxIterations(60).withListener(progress -> {
            if (setting == 2 && progress.iteration() == 3) {
                caller.interrupt();
            }
            return setting != 1 || progress.iteration() < 5;
        });
        Outcome outcome = job.solve.apply(solver, settings);
        Thread.interrupted();
        return Samples.fingerprint(outcome);
    }

    @Test
    void nothingHangsChangesOrGrows() throws Exception {
        List<Job> jobs = jobs();
        Problem throwing = throwing();
        double[][] expected = new double[3 * jobs.size()][];
        Arrays.setAll(expected, k -> run(jobs.get(k / 3), k % 3, SerialSolver.create(Backend.OPENBLAS)));
        ExecutorService callers = Executors.newFixedThreadPool(CALLERS);
        List<Usage> usage = new ArrayList<>();
        try (Solver solver = ParallelSolver.withThreads(3, Backend.OPENBLAS)) {
            Random random = new Random(1);
            for (int round = 0; round < 5; round++) {
                List<Callable<?>> solves = new ArrayList<>();
                random.ints(SOLVES_A_ROUND, -6, expected.length)
                        .forEach(k -> solves.add(() -> k < 0
                                ? assertThatThrownBy(() -> solver.solve(throwing))
                                        .isInstanceOf(BlockException.class)
                                : assertThat(run(jobs.get(k / 3), k % 3, solver))
                                        .as("solve %d", k)
                                        .isEqualTo(expected[k])));
                for (Future<?> solve : solves.stream().map(callers::submit).toList()) {
                    solve.get(2, TimeUnit.MINUTES);
                }
                usage.add(Usage.now());
            }
        } finally {
            callers.shutdownNow();
        }
        Usage first = usage.get(1);
        Usage last = usage.get(usage.size() - 1);
        assertThat(last.threads).as("%s", usage).isLessThanOrEqualTo(first.threads);
        assertThat(last.heap).as("%s", usage).isLessThan(first.heap + 2 * MIB);
        // The compiler still takes some; one small workspace lost in each solve would be over 100 MiB.
        assertThat(last.resident).as("%s", usage).isLessThan(first.resident + 48 * MIB);
    }

    private record Usage(int threads, long heap, long resident) {
        static Usage now() throws Exception {
            System.gc();
            Process ps = new ProcessBuilder(
                            "ps",
                            "-o",
                            "rss=",
                            "-p",
                            Long.toString(ProcessHandle.current().pid()))
                    .start();
            long kibibytes =
                    Long.parseLong(new String(ps.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip());
            return new Usage(
                    ManagementFactory.getThreadMXBean().getThreadCount(),
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed(),
                    1024 * kibibytes);
        }
    }
}
