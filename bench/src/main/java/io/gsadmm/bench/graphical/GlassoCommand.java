package io.gsadmm.bench.graphical;

import io.gsadmm.Backend;
import io.gsadmm.Settings;
import io.gsadmm.bench.output.Scripts;
import io.gsadmm.bench.output.Texts;
import io.gsadmm.model.graphical.Covariances;
import io.gsadmm.model.graphical.GraphicalFit;
import io.gsadmm.model.graphical.GraphicalLasso;
import io.gsadmm.model.graphical.Scale;
import io.gsadmm.parallel.ParallelSolver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bench/run glasso}. */
@Command(name = "glasso", description = "Time the graphical lasso beside R's glassoFast, or else its glasso.")
public final class GlassoCommand implements Callable<Integer> {
    @Parameters(paramLabel = "DATA", description = "Samples, as CSV with a header. Their correlation is fitted.")
    private Path data = Path.of("");

    @Option(names = "--nu", required = true, paramLabel = "V", description = "The penalty off the diagonal.")
    private double nu;

    @Option(names = "--tolerance", paramLabel = "V", description = "Our duality gap for each variable.")
    private double tolerance = Settings.defaults().tolerance();

    @Option(names = "--runs", paramLabel = "N", description = "How many fits each side makes (default: 3).")
    private int runs = 3;

    @Option(names = "--rscript", paramLabel = "PATH", description = "The Rscript that has the package.")
    private String rscript = "Rscript";

    @Option(names = "--threads", paramLabel = "N", description = "By default one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--backend", paramLabel = "NAME", description = "auto, commons-math or openblas.")
    private Backend backend = Backend.AUTO;

    @Override
    public Integer call() throws IOException, InterruptedException {
        GraphicalLasso model = GraphicalLasso.of(Covariances.ofSamples(Samples.read(data), Scale.CORRELATION))
                .nu(nu)
                .penalizeDiagonal(false);
        try (ParallelSolver solver = ParallelSolver.withThreads(threads, backend)) {
            for (int run = 1; run <= runs; run++) {
                GraphicalFit fit = model.fit(solver, Settings.defaults().withTolerance(tolerance));
                System.out.println(Texts.format(
                        "gsadmm, run %d: %.3f s, objective %.9f, %d edges, gap %.1e, %s in %d iterations"
                                + " (%d of the finish) on %s",
                        run,
                        fit.solveTime().toNanos() / 1e9,
                        fit.objective(),
                        fit.edges().size(),
                        fit.dualityGap(),
                        fit.status(),
                        fit.iterations(),
                        fit.finishSteps(),
                        fit.backend()));
            }
        }
        Scripts.run(rscript, GlassoCommand.class, "glasso.R", data.toAbsolutePath(), nu, Math.min(runs, 3))
                .forEach(System.out::println);
        return 0;
    }
}
