package io.gsadmm.spark.internal.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The script spark/demo, as a user runs it. */
@Tag("shared")
class DemoTest {
    private static final Path DIABETES = Path.of(System.getProperty("gsadmm.shared"), "data", "diabetes.csv");

    @TempDir
    Path folder;

    private Process demo;
    private final Set<ProcessHandle> started = new HashSet<>();

    private void start(Path data, String alpha) throws IOException {
        Path script = Path.of(System.getProperty("gsadmm.root"), "spark", "demo");
        ProcessBuilder builder = new ProcessBuilder(
                        script.toString(), data.toString(), "--response", "y", "--alpha", alpha)
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        Path temporary = Files.createDirectory(folder.resolve("temporary files"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("JDK_JAVA_OPTIONS", "\"-Djava.io.tmpdir=" + temporary + "\"");
        demo = builder.start();
    }

    /** Collects the JVMs that the demo starts, until it ends or their number is enough. */
    private void watch(IntPredicate enough) throws InterruptedException {
        while (!enough.test(started.size()) && !demo.waitFor(250, TimeUnit.MILLISECONDS)) {
            demo.descendants()
                    .filter(child -> child.info().command().orElse("").endsWith("/java"))
                    .forEach(started::add);
        }
    }

    private String errors() throws IOException {
        return Files.readString(folder.resolve("err"));
    }

    private void assertNothingIsLeft() {
        assertThat(started).noneMatch(ProcessHandle::isAlive);
        assertThat(folder.resolve("temporary files")).isEmptyDirectory();
    }

    @AfterEach
    void stop() {
        demo.destroy();
    }

    @Test
    void meetsTheReferenceOptimumOnDiabetes() throws IOException, InterruptedException {
        start(Files.copy(DIABETES, folder.resolve("_diabetes [1].csv")), "1");
        watch(count -> false);
        assertThat(demo.exitValue()).as(errors()).isZero();
        List<String> lines = Files.readAllLines(folder.resolve("out"));
        JsonNode summary = new ObjectMapper().readTree(lines.get(lines.size() - 1));
        assertThat(summary.get("status").asText()).isEqualTo("solved");
        assertThat(summary.get("objective").asDouble()).isCloseTo(1533.76871696, withinPercentage(1e-4));
        assertThat(summary.get("executors").asInt()).isEqualTo(2);
        assertThat(summary.get("coefficients"))
                .filteredOn(value -> value.asDouble() != 0)
                .hasSize(7);
        assertThat(started).as("a master, two workers and two executors").hasSize(5);
        assertNothingIsLeft();
    }

    @Test
    void stopsItsClusterWhenItIsTerminated() throws IOException, InterruptedException {
        start(DIABETES, "1");
        watch(count -> count >= 5);
        demo.destroy();
        assertThat(demo.waitFor()).isNotZero();
        assertThat(started).hasSize(5);
        assertNothingIsLeft();
    }

    @Test
    void refusesABadPenaltyBeforeItStartsAnything() throws IOException, InterruptedException {
        start(DIABETES, "-1");
        watch(count -> false);
        assertThat(demo.exitValue()).isEqualTo(2);
        assertThat(errors()).contains("alpha must be positive").doesNotContain("\tat ");
        assertThat(started).isEmpty();
    }
}
