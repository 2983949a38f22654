package io.gsadmm.bench.regression;

import io.gsadmm.Backend;
import io.gsadmm.Outcome;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.bench.graphical.Samples;
import io.gsadmm.bench.output.Scripts;
import io.gsadmm.bench.output.Sheet;
import io.gsadmm.bench.output.Texts;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.model.regression.Regression;
import io.gsadmm.model.regression.RegressionFit;
import io.gsadmm.parallel.ParallelSolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bench/run lasso}. */
@Command(name = "lasso", description = "Time the lasso beside R's glmnet, which must be installed, and scikit-learn.")
public final class LassoCommand implements Callable<Integer> {
    private static final int LEAST_RUNS = 3;

    /** How many times as long a fit is repeated before it is timed, so that the JVM has compiled it. */
    private static final int WARM_UP = 4;

    @Parameters(
            paramLabel = "CASE",
            arity = "1..*",
            description = "ROWSxCOLUMNS of random features, or a CSV file of features with a header.")
    private List<String> cases = List.of();

    @Option(
            names = "--python",
            paramLabel = "PATH",
            description = "A Python that has scikit-learn; else it is left out.")
    private @Nullable String python;

    @Option(
            names = "--points",
            paramLabel = "K",
            split = ",",
            description = "The points of glmnet's path, from 1 to 100, to fit alone (default: 50,100).")
    private List<Integer> points = List.of(50, 100);

    @Option(names = "--seconds", paramLabel = "V", description = "How long to repeat each fit (default: 1).")
    private double seconds = 1;

    @Option(names = "--threads", paramLabel = "N", description = "By default one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--backend", paramLabel = "NAME", description = "auto, commons-math or openblas.")
    private Backend backend = Backend.AUTO;

    @Option(names = "--no-finish", description = "Use GS-ADMM alone.")
    private boolean noFinish;

    /** A peer's median time for some alphas, and its objective at each. */
    @SuppressWarnings("ArrayRecordComponent") // Nothing compares them.
    private record Timed(double seconds, double[] alphas, double[] objectives) {
        static Timed parse(String line) {
            double[] numbers = Arrays.stream(line.trim().split(" +"))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            int count = numbers.length / 2;
            return new Timed(
                    numbers[0],
                    Arrays.copyOfRange(numbers, 1, 1 + count),
                    Arrays.copyOfRange(numbers, 1 + count, numbers.length));
        }
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Require.that(points.stream().allMatch(k -> k >= 1 && k <= 100), "--points must be from 1 to 100");
        Sheet sheet = new Sheet(List.of(
                "case",
                "alpha",
                "kept",
                "iterations (finish)",
                "gsadmm, ms",
                "glmnet, ms",
                "scikit-learn + standardising, ms",
                "glmnet's objective above ours",
                "scikit-learn's"));
        Path file = Files.createTempFile("gsadmm-lasso", ".bin");
        try (ParallelSolver solver = ParallelSolver.withThreads(threads, backend)) {
            for (String name : cases) {
                LassoCase data = read(name);
                data.write(file);
                compare(data, file, solver, sheet);
            }
        } finally {
            Files.delete(file);
        }
        System.out.print(sheet.markdown());
        return 0;
    }

    private static LassoCase read(String name) throws IOException {
        Matcher shape = Pattern.compile("([1-9]\\d{0,8})x([1-9]\\d{0,8})").matcher(name);
        if (shape.matches()) {
            return LassoCase.random(Integer.parseInt(shape.group(1)), Integer.parseInt(shape.group(2)));
        }
        Path file = Path.of(name);
        Require.that(Files.isRegularFile(file), "'%s' is neither ROWSxCOLUMNS nor a file", name);
        return LassoCase.planted(String.valueOf(file.getFileName()), Samples.read(file));
    }

    private void compare(LassoCase data, Path file, Solver solver, Sheet sheet)
            throws IOException, InterruptedException {
        String chosen = points.stream().map(String::valueOf).collect(Collectors.joining(","));
        List<Timed> glmnet = peer("Rscript", "glmnet.R", file, chosen);
        String alphas = glmnet.stream()
                .map(task ->
                        Arrays.stream(task.alphas).mapToObj(Double::toString).collect(Collectors.joining(",")))
                .collect(Collectors.joining(";"));
        List<Timed> scikit = python == null ? List.of() : peer(python, "scikit.py", file, alphas);
        Settings settings = Settings.defaults().withFinish(!noFinish);
        for (int k = 0; k < glmnet.size(); k++) {
            double[] path = glmnet.get(k).alphas;
            Supplier<List<RegressionFit>> work =
                    () -> Regression.of(data.features(), data.response()).path(path, solver, settings);
            List<RegressionFit> fits = work.get();
            Require.that(fits.stream().allMatch(fit -> fit.status() == Status.SOLVED), "a fit was not solved");
            median(work, WARM_UP * seconds);
            sheet.add(List.of(
                    data.name(),
                    k == 0 ? "path of " + path.length : "point " + points.get(k - 1),
                    Long.toString(Arrays.stream(fits.get(fits.size() - 1).coefficients())
                            .filter(w -> w != 0)
                            .count()),
                    fits.stream().mapToInt(Outcome::iterations).sum() + " ("
                            + fits.stream().mapToInt(Outcome::finishSteps).sum() + ")",
                    milliseconds(median(work, seconds)),
                    milliseconds(glmnet.get(k).seconds),
                    scikit.isEmpty()
                            ? ""
                            : milliseconds(scikit.get(k).seconds) + " + "
                                    + milliseconds(scikit.get(glmnet.size()).seconds),
                    excess(glmnet.get(k), fits),
                    scikit.isEmpty() ? "" : excess(scikit.get(k), fits)));
        }
    }

    private static double median(Supplier<List<RegressionFit>> work, double duration) {
        DescriptiveStatistics times = new DescriptiveStatistics();
        double total = 0;
        while (times.getN() < LEAST_RUNS || total < duration) {
            long began = System.nanoTime();
            Objects.requireNonNull(work.get());
            double time = (System.nanoTime() - began) / 1e9;
            times.addValue(time);
            total += time;
        }
        return times.getPercentile(50);
    }

    private static String milliseconds(double time) {
        return Texts.format("%.1f", 1000 * time);
    }

    /** The range of the peer's objective over ours, less 1. */
    private static String excess(Timed peer, List<RegressionFit> fits) {
        double[] shares =
                Vectors.of(fits.size(), k -> peer.objectives[k] / fits.get(k).objective() - 1);
        return shares.length == 1
                ? Texts.format("%.0e", shares[0])
                : Texts.format("%.0e to %.0e", StatUtils.min(shares), StatUtils.max(shares));
    }

    /** Runs a script, which prints a line for the path and one for each point. */
    private List<Timed> peer(String program, String script, Path file, String tasks)
            throws IOException, InterruptedException {
        return Scripts.run(program, LassoCommand.class, script, file, seconds, tasks).stream()
                .map(Timed::parse)
                .toList();
    }
}
