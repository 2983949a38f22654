package io.gsadmm.bench.scaling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.Backend;
import io.gsadmm.bench.output.Folder;
import io.gsadmm.bench.workload.Workload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Makes a report with the least effort, and asserts nothing about its times. */
@Tag("slow")
class ReportTest {
    @Test
    void writesEveryFile(@TempDir Path out) throws IOException {
        Effort least = new Effort(Duration.ZERO, 2, 2, Duration.ofMillis(1), 1, List.of());
        Study study = new Study(new Grid(2, true), least, Backend.OPENBLAS, List.of(Workload.GRAPHICAL));
        Report.write(study, Folder.open(out));

        List<String> lines = Files.readAllLines(out.resolve("scaling.csv"));
        assertThat(lines.get(0))
                .isEqualTo("workload,p,q,threads,seconds,error,iterations,speedup,efficiency,ceiling,serial_share");
        assertThat(lines).anyMatch(line -> line.startsWith("graphical,64,64,2,"));
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            assertThat(Double.parseDouble(cells[5])).isFinite();
            assertThat(Double.parseDouble(cells[10])).isBetween(0.0, 1.0);
            assertThat(Integer.parseInt(cells[6])).isGreaterThan(1);
            assertThat(Double.parseDouble(cells[8]) * Integer.parseInt(cells[3]))
                    .isCloseTo(Double.parseDouble(cells[7]), within(1e-3));
        }
        assertThat(Files.readString(out.resolve("scaling.json")))
                .contains("io.gsadmm.bench.jmh.SolveBenchmark.workload", "\"backend\" : \"OPENBLAS\"");
        String page = Files.readString(out.resolve("scaling.html")).replaceAll("data:image/png;base64,[^\"]+", "PNG");
        assertThat(page)
                .contains(System.getProperty("java.vm.name"), "a projection", "memory bandwidth", "src=\"PNG\"")
                .doesNotContain("{{", "NaN", "Infinity", "http")
                .doesNotContainPattern("src=\"(?!PNG)");
    }
}
