package io.gsadmm.bench.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gsadmm.bench.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs {@code bench/run paper}, and compares every row with the paper and with an independent implementation. */
@Tag("shared")
class AllTablesTest {
    private static final Path REFERENCE = Path.of(System.getProperty("gsadmm.shared"), "paper", "tables.csv");
    private static final Map<String, Map<String, String>> COMPUTED = new HashMap<>();
    private static final Map<String, Map<String, String>> EXPECTED = new HashMap<>();
    private static final Map<String, Integer> WIDTHS = new HashMap<>();

    @BeforeAll
    static void run(@TempDir Path out) throws IOException {
        assertThat(Main.run("paper", "--out", out.toString())).isZero();
        read(out.resolve("tables.csv"), COMPUTED);
        read(REFERENCE, EXPECTED);
        for (String figure : List.of("regions.png", "curves.png")) {
            WIDTHS.put(figure, ImageIO.read(out.resolve(figure).toFile()).getWidth());
        }
    }

    static List<String> cases() {
        return EXPECTED.keySet().stream().sorted().toList();
    }

    @Test
    void hasEveryRowAndTheDefaults() {
        assertThat(EXPECTED).hasSize(110);
        assertThat(COMPUTED.keySet()).containsAll(EXPECTED.keySet()).hasSize(116);
    }

    @ParameterizedTest
    @ValueSource(strings = {"regions.png", "curves.png"})
    void drawsTheFigure(String name) {
        assertThat(WIDTHS.get(name)).isGreaterThan(1000);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void agrees(String name) {
        for (String column : List.of("table", "paper_iter", "paper_cer", "paper_ier", "paper_oer")) {
            assertThat(value(COMPUTED, name, column)).as(column).isEqualTo(value(EXPECTED, name, column));
        }
        double paper = value(EXPECTED, name, "paper_iter");
        if (value(EXPECTED, name, "table") < 3) {
            assertThat(value(COMPUTED, name, "authors_iter")).isEqualTo(paper);
        } else {
            assertThat(value(COMPUTED, name, "authors_iter")).isCloseTo(paper, withinPercentage(20));
        }
        // A Tol of 1e-15 is 4 units in the last place of F, where rounding decides the count.
        if (!name.endsWith("Tol=1e-15")) {
            double slack = name.endsWith("Tol=1e-14") ? 2 : 0;
            for (String column : List.of("authors_iter", "printed_iter")) {
                assertThat(value(COMPUTED, name, column))
                        .as(column)
                        .isCloseTo(value(EXPECTED, name, column), within(slack));
            }
        }
    }

    private static double value(Map<String, Map<String, String>> table, String name, String column) {
        return Double.parseDouble(table.get(name).get(column));
    }

    private static void read(Path file, Map<String, Map<String, String>> into) throws IOException {
        List<String> lines = Files.readAllLines(file);
        String[] header = lines.get(0).split(",", -1);
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split(",", -1);
            for (int k = 0; k < header.length; k++) {
                into.computeIfAbsent(cells[1], name -> new HashMap<>()).put(header[k], cells[k]);
            }
        }
    }
}
