package io.gsadmm.bench.graphical;

import io.gsadmm.Backend;
import io.gsadmm.Settings;
import io.gsadmm.bench.output.Texts;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.model.graphical.Covariances;
import io.gsadmm.model.graphical.GraphicalFit;
import io.gsadmm.model.graphical.GraphicalLasso;
import io.gsadmm.model.graphical.Scale;
import io.gsadmm.parallel.ParallelSolver;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bench/run glasso}. */
@Command(name = "glasso", description = "Time the graphical lasso beside R's glasso package, which must be installed.")
public final class GlassoCommand implements Callable<Integer> {
    private static final int RUNS = 3;

    @Parameters(paramLabel = "DATA", description = "Samples, as CSV with a header. Their correlation is fitted.")
    private Path data = Path.of("");

    @Option(names = "--nu", required = true, paramLabel = "V", description = "The penalty off the diagonal.")
    private double nu;

    @Option(names = "--tolerance", paramLabel = "V", description = "Our duality gap for each variable.")
    private double tolerance = Settings.defaults().tolerance();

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
            for (int run = 1; run <= RUNS; run++) {
                GraphicalFit fit = model.fit(solver, Settings.defaults().withTolerance(tolerance));
                System.out.println(Texts.format(
                        "gsadmm, run %d: %.3f s, objective %.9f, gap %.1e, %s in %d iterations on %s",
                        run,
                        fit.solveTime().toNanos() / 1e9,
                        fit.objective(),
                        fit.dualityGap(),
                        fit.status(),
                        fit.iterations(),
                        fit.backend()));
            }
        }
        System.out.println("R glasso: " + runR().replace(" ", " s, objective "));
        return 0;
    }

    private String runR() throws IOException, InterruptedException {
        Process r = new ProcessBuilder("Rscript", "-", data.toAbsolutePath().toString(), Double.toString(nu))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try (OutputStream script = r.getOutputStream()) {
            script.write(Texts.resource(GlassoCommand.class, "glasso.R").getBytes(StandardCharsets.UTF_8));
        }
        String answer = new String(r.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Require.that(r.waitFor() == 0, "Rscript failed; it needs the glasso package");
        return answer;
    }
}
