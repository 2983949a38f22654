package io.gsadmm.bench.scaling;

import io.gsadmm.Backend;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.apache.commons.math3.distribution.TDistribution;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.openjdk.jmh.util.Statistics;

/** Runs benchmarks, and keeps JMH's results. */
final class Jmh {
    private static final double CONFIDENCE = 0.95;

    private final Backend backend;
    private final int order;
    private final Map<Point, List<BenchmarkResult>> passes = new LinkedHashMap<>();

    Jmh(Backend backend, int order) {
        this.order = order;
        this.backend = backend;
    }

    /** Measures the points in turn, once for each pass. */
    void measure(List<Point> points, int count, Duration sample) {
        for (int pass = 0; pass < count; pass++) {
            for (Point point : points) {
                passes.computeIfAbsent(point, key -> new ArrayList<>())
                        .addAll(run(point, sample).getBenchmarkResults());
            }
        }
    }

    /** All passes over a point, joined as JMH joins forks. */
    RunResult result(Point point) {
        List<BenchmarkResult> all = Objects.requireNonNull(passes.get(point));
        return new RunResult(all.get(0).getParams(), all);
    }

    static Estimate seconds(RunResult run) {
        Statistics samples = run.getPrimaryResult().getStatistics();
        // JMH gives no interval for two samples.
        double quantile = new TDistribution(samples.getN() - 1.0).inverseCumulativeProbability((1 + CONFIDENCE) / 2);
        return new Estimate(
                samples.getMean(), quantile * samples.getStandardDeviation() / Math.sqrt((double) samples.getN()));
    }

    /** For short benchmarks, in which one stall of the machine can outweigh all other samples. */
    static double medianSeconds(RunResult run) {
        return run.getPrimaryResult().getStatistics().getPercentile(50);
    }

    /** Every result so far, in JMH's own format. */
    byte[] json() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PrintStream out = new PrintStream(bytes, false, StandardCharsets.UTF_8)) {
            ResultFormatFactory.getInstance(ResultFormatType.JSON, out)
                    .writeOut(passes.keySet().stream().map(this::result).toList());
        }
        return bytes.toByteArray();
    }

    private RunResult run(Point point, Duration sample) {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(point.benchmark()) + "$")
                .param("threads", "" + point.threads())
                .param("backend", backend.name())
                .param("order", "" + order)
                .forks(0)
                .warmupIterations(0)
                .measurementIterations(1)
                .measurementTime(TimeValue.milliseconds(sample.toMillis()))
                .timeUnit(TimeUnit.SECONDS)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        point.parameters().forEach(options::param);
        try {
            return new Runner(options.build()).runSingle();
        } catch (RunnerException e) {
            throw new IllegalStateException(point + " failed: " + e.getMessage(), e);
        }
    }
}
