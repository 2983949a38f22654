package io.gsadmm.bench.graphical;

import io.gsadmm.Solver;
import io.gsadmm.bench.output.Scripts;
import io.gsadmm.bench.output.Texts;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.model.graphical.EdgeResampling;
import io.gsadmm.model.graphical.PenaltySelection;
import io.gsadmm.model.graphical.ResampledEdges;
import io.gsadmm.model.graphical.Scale;
import io.gsadmm.parallel.ParallelSolver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bench/run resample}. */
@Command(name = "resample", description = "Time resampling beside a loop over EBICglasso of R's qgraph package.")
public final class ResampleCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DATA", description = "Samples, as CSV with a header. Empty cells are deleted pairwise.")
    private Path data = Path.of("");

    @Option(names = "--resamples", paramLabel = "N", description = "Default: 1000.")
    private int resamples = 1000;

    @Option(names = "--reselect", description = "Both sides choose nu on each draw. Otherwise both use one nu.")
    private boolean reselect;

    @Option(names = "--r-selects", description = "R alone chooses nu on each draw, as EBICglasso does by default.")
    private boolean peerSelects;

    @Option(names = "--turns", paramLabel = "N", description = "Timed turns after the first run (default: 9).")
    private int turns = 9;

    @Option(names = "--without-r", description = "Time only our side.")
    private boolean withoutR;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Require.atLeast("--turns", turns, 1);
        double[][] samples = Samples.read(data);
        PenaltySelection selection = PenaltySelection.ofSamples(samples, Scale.CORRELATION)
                .latent(false)
                .penalizeDiagonal(false);
        try (Solver two = ParallelSolver.withThreads(2);
                Solver one = ParallelSolver.withThreads(1);
                Solver other = ParallelSolver.withThreads(1)) {
            double nu = reselect ? Double.NaN : selection.select(two).best().nu();
            EdgeResampling job =
                    EdgeResampling.of(reselect ? selection : selection.nu(nu)).resamples(resamples);
            double first = seconds(() -> job.run(two));
            double[][] times = new double[3][turns];
            for (int turn = 0; turn < turns; turn++) {
                times[0][turn] = seconds(() -> job.run(one));
                times[1][turn] = seconds(() -> job.run(two));
                times[2][turn] = seconds(() -> two.forEach(2, side -> job.run(side == 0 ? one : other)));
            }
            double[] medians =
                    Arrays.stream(times).mapToDouble(new Median()::evaluate).toArray();
            System.out.println(Texts.format(
                    "gsadmm, %s: %.3f s at first, then %.3f s on two threads and %.3f s on one; %.1f edges on average%n"
                            + "two independent one-thread runs: %.3f s; two threads get %.0f%% of their throughput",
                    reselect ? "choosing nu on each draw" : Texts.format("at nu = %.4f", nu),
                    first,
                    medians[1],
                    medians[0],
                    meanEdges(job.run(two), samples[0].length),
                    medians[2],
                    100 * medians[2] / (2 * medians[1])));
            if (!withoutR) {
                compareWithR(nu, first, medians[1]);
            }
        }
        return 0;
    }

    private void compareWithR(double nu, double first, double warm) throws IOException, InterruptedException {
        String[] answer = Scripts.run(
                        "Rscript",
                        ResampleCommand.class,
                        "resample.R",
                        data.toAbsolutePath(),
                        resamples,
                        peerSelects ? Double.NaN : nu)
                .get(0)
                .split(" ", -1);
        double seconds = Double.parseDouble(answer[0]);
        System.out.println(Texts.format(
                "R: %.2f s; %s edges on average%ngsadmm is %.1f times as fast at first, and %.1f times warm",
                seconds, answer[1], seconds / first, seconds / warm));
    }

    private static double meanEdges(ResampledEdges edges, int n) {
        Require.that(edges.failed() == 0, "%d resamples failed", edges.failed());
        return IntStream.range(0, n)
                .mapToDouble(j -> Vectors.sum(Vectors.of(j, i -> edges.frequency(i, j))))
                .sum();
    }

    private static double seconds(Runnable work) {
        long began = System.nanoTime();
        work.run();
        return (System.nanoTime() - began) / 1e9;
    }
}
