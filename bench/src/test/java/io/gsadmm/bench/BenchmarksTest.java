package io.gsadmm.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.BenchmarkList;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs every benchmark of the module once. Each checks its own answer; nothing here looks at a time. */
@Tag("shared")
class BenchmarksTest {
    /** These parameters take all their values, and the others only their first. */
    private static final Set<String> IN_FULL = Set.of("backend", "threads", "workload");

    private static final Map<String, String> GIVEN = Map.of(
            "p", "5",
            "q", "3",
            "folder", Path.of(System.getProperty("gsadmm.shared"), "data").toString());

    static Stream<Named<BenchmarkListEntry>> benchmarks() {
        return BenchmarkList.defaultList()
                .getAll(OutputFormatFactory.createFormatInstance(System.out, VerboseMode.SILENT), List.of())
                .stream()
                .map(entry -> Named.of(entry.getUsername(), entry));
    }

    @ParameterizedTest
    @MethodSource("benchmarks")
    void runsAndGetsTheRightAnswer(BenchmarkListEntry benchmark) throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(benchmark.getUsername()) + "$")
                .mode(Mode.SingleShotTime)
                .forks(0)
                .warmupIterations(0)
                .measurementIterations(1)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        Map<String, String[]> parameters = benchmark.getParams().orElse(Map.of());
        parameters.forEach((name, values) -> {
            if (!IN_FULL.contains(name)) {
                options.param(name, GIVEN.containsKey(name) ? GIVEN.get(name) : values[0]);
            }
        });
        assertThat(new Runner(options.build()).run())
                .isNotEmpty()
                .allSatisfy(run -> assertThat(run.getParams().getParamsKeys()).contains("backend"));
    }
}
