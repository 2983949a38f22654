package io.gsadmm.bench.graphical;

import io.gsadmm.Backend;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.bench.output.Texts;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.model.graphical.Covariances;
import io.gsadmm.model.graphical.GraphicalFit;
import io.gsadmm.model.graphical.GraphicalLasso;
import io.gsadmm.model.graphical.LatentGraphicalLasso;
import io.gsadmm.model.graphical.PenaltySelection;
import io.gsadmm.model.graphical.Scale;
import io.gsadmm.model.graphical.Score;
import io.gsadmm.model.graphical.internal.PathStarts;
import io.gsadmm.parallel.ParallelSolver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bench/run path}. */
@Command(name = "path", description = "Time the fits on penalty selection's path of nu, warm-started and cold.")
public final class PathCommand implements Callable<Integer> {
    /** The two take turns and the best of each counts, so that neither pays alone for a slow spell. */
    private static final int ROUNDS = 3;

    @Parameters(paramLabel = "DATA", description = "Samples, as CSV with a header. Their correlation is fitted.")
    private Path data = Path.of("");

    @Option(names = "--mu", paramLabel = "V", description = "Fit the latent model, with this penalty on its factors.")
    private @Nullable Double mu;

    @Option(names = "--threads", paramLabel = "N", description = "By default one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--backend", paramLabel = "NAME", description = "auto, commons-math or openblas.")
    private Backend backend = Backend.AUTO;

    @Override
    public Integer call() throws IOException {
        double[][] samples = Samples.read(data);
        double[][] c = Covariances.ofSamples(samples, Scale.CORRELATION);
        PenaltySelection selection = PenaltySelection.of(c, samples.length);
        try (ParallelSolver solver = ParallelSolver.withThreads(threads, backend)) {
            // The selection gives the path, and warms up the JVM.
            List<Score> path = (mu == null ? selection.latent(false) : selection.mu(mu))
                    .select(solver)
                    .scores();
            double warm = Double.POSITIVE_INFINITY;
            double cold = Double.POSITIVE_INFINITY;
            for (int round = 0; round < ROUNDS; round++) {
                warm = Math.min(warm, time(c, path, true, solver));
                cold = Math.min(cold, time(c, path, false, solver));
            }
            System.out.println(
                    Texts.format("%d values of nu: the warm path is %.2f times as fast", path.size(), cold / warm));
        }
        return 0;
    }

    private double time(double[][] c, List<Score> path, boolean warm, Solver solver) {
        GraphicalLasso plain = GraphicalLasso.of(c);
        LatentGraphicalLasso latent = LatentGraphicalLasso.of(c);
        PathStarts starts = new PathStarts();
        int iterations = 0;
        long began = System.nanoTime();
        for (Score point : path) {
            Settings settings = starts.startAt(point.nu(), Settings.defaults());
            GraphicalFit fit = mu == null
                    ? plain.nu(point.nu()).fit(solver, settings)
                    : latent.nu(point.nu()).mu(mu).fit(solver, settings);
            Require.that(fit.status() == Status.SOLVED, "the fit at nu = %s ended as %s", point.nu(), fit.status());
            iterations += fit.iterations();
            if (warm) {
                starts.add(point.nu(), fit.warmStart());
            }
        }
        double seconds = (System.nanoTime() - began) / 1e9;
        System.out.println(Texts.format("%s: %.2f s, %d iterations", warm ? "warm" : "cold", seconds, iterations));
        return seconds;
    }
}
