package io.gsadmm.bench.scaling;

import io.gsadmm.Backend;
import io.gsadmm.bench.jmh.BarrierBenchmark;
import io.gsadmm.bench.jmh.SolveBenchmark;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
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

/** Runs benchmarks one point at a time, and keeps JMH's results. */
final class Jmh {
    private static final double CONFIDENCE = 0.95;

    private final Backend backend;
    private final List<RunResult> results = new ArrayList<>();

    Jmh(Backend backend) {
        this.backend = backend;
    }

    Timing solve(Shape shape, int threads, Effort effort) {
        return Timing.of(run(options(SolveBenchmark.class, "workload", threads, effort)
                .param("workload", shape.workload().name())
                .param("p", "" + shape.p())
                .param("q", "" + shape.q())));
    }

    Estimate tiny(int threads, Effort effort) {
        return seconds(run(options(SolveBenchmark.class, "tiny", threads, effort)));
    }

    Estimate barrier(int threads, Effort effort) {
        return seconds(run(options(BarrierBenchmark.class, "round", threads, effort)));
    }

    static Estimate seconds(RunResult run) {
        Statistics samples = run.getPrimaryResult().getStatistics();
        return new Estimate(samples.getMean(), samples.getMeanErrorAt(CONFIDENCE));
    }

    /** Every result so far, in JMH's own format. */
    byte[] json() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PrintStream out = new PrintStream(bytes, false, StandardCharsets.UTF_8)) {
            ResultFormatFactory.getInstance(ResultFormatType.JSON, out).writeOut(results);
        }
        return bytes.toByteArray();
    }

    private ChainedOptionsBuilder options(Class<?> benchmark, String method, int threads, Effort effort) {
        TimeValue sample = TimeValue.milliseconds(effort.sample().toMillis());
        return new OptionsBuilder()
                .include(Pattern.quote(benchmark.getName() + "." + method) + "$")
                .param("threads", "" + threads)
                .param("backend", backend.name())
                .forks(effort.forks())
                .warmupIterations(effort.warmups())
                .warmupTime(sample)
                .measurementIterations(effort.samples())
                .measurementTime(sample)
                .timeUnit(TimeUnit.SECONDS)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private RunResult run(ChainedOptionsBuilder options) {
        try {
            RunResult result = new Runner(options.build()).runSingle();
            results.add(result);
            return result;
        } catch (RunnerException e) {
            throw new IllegalStateException("a benchmark failed: " + e.getMessage(), e);
        }
    }
}
