package io.gsadmm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.model.qp.internal.MpsFile;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MpsCommandTest extends CommandTest {
    private static final Path SEEDS = Invocation.ROOT.resolve("cli/src/test/resources/fuzz/mps");

    private static String seed(String name) throws IOException {
        return Files.readString(SEEDS.resolve(name + ".mps"));
    }

    private static double[] column(Invocation run, String file, int index) throws IOException {
        return run.lines(file).stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",")[index]))
                .toArray();
    }

    private static void hasEverything(Invocation run) throws IOException {
        assertThat(column(run.solved(), "variables.csv", 1))
                .containsExactly(new double[] {6, 5, 7, 3, -2.5, -1, 1.5, 7.0 / 3, -2.0 / 3}, within(1e-4));
        assertThat(run.number("objective")).isCloseTo(106 + 13.0 / 3, within(1e-3));
    }

    @Test
    void everySectionIsRead() throws IOException {
        Invocation run = run("solve", SEEDS.resolve("everything.mps"));
        hasEverything(run);
        assertThat(run.lines("rows.csv").get(1)).startsWith("less,");
        assertThat(column(run, "rows.csv", 2)).containsExactly(new double[] {-1, 1, 1, -1, 0}, within(1e-4));
        assertThat(column(run, "variables.csv", 2))
                .containsExactly(new double[] {0, 0, 0, 0, -1, 1, 1, 0, 0}, within(1e-4));
        assertThat(run.json("solution.json").at("/blocks/x/2").asDouble()).isCloseTo(7, within(1e-4));
    }

    @Test
    void caseLineEndsPackingAndQmatrixChangeNothing() throws IOException {
        String text = seed("everything");
        hasEverything(run("solve", file(text.toLowerCase(Locale.ROOT).replace("\n", "\r\n"))));
        hasEverything(run("solve", file(text.replace("QUADOBJ", "QMATRIX\n h i -1"))));
        Path packed = scratch.resolve("PACKED.QPS.GZ");
        try (var out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        hasEverything(run("solve", packed, "--no-finish"));
    }

    @Test
    void fixedFormatNamesMayHoldSpaces() throws IOException {
        Invocation run = run("solve", SEEDS.resolve("fixed.mps")).solved();
        assertThat(run.number("objective")).isCloseTo(11, within(1e-4));
        assertThat(run.lines("variables.csv").get(2)).startsWith("X 2,");
    }

    @Test
    void integersAreRefusedUnlessRelaxed() throws IOException {
        Path file = SEEDS.resolve("integer.mps");
        run("solve", file).refused("line 6", "MARKER", "--relax-integers");
        Invocation relaxed = run("solve", file, "--relax-integers").solved();
        assertThat(relaxed.number("objective")).isCloseTo(-1.5, within(1e-5));
        assertThat(relaxed.err()).contains("relaxation");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a gain -1 less 1 | a gain -1 lesser 1 | line 13: 'lesser' is not listed in ROWS
            a gain -1 less 1 | a gain one less 1  | line 13: 'one' is not a number
            a gain -1 less 1 | a gain -1 gain 1   | line 13: the column 'a' has two values
            G more           | G less             | line 8: two rows are named 'less'
            PL bound e       | XX bound e         | line 31: 'XX' is not a type of bound
            RANGES           | SOS                | line 26: the section SOS is not supported
            i h -1           | i h -9             | positive semidefinite
            ENDATA           | * the end          | without ENDATA
            """)
    void aMistakeGetsItsLineAndCause(String right, String wrong, String cause) throws IOException {
        run("solve", file(seed("everything").replace(right, wrong))).refused(cause);
    }

    @Test
    void aFileOverTheLimitIsRefusedUnread() throws IOException {
        Path huge = file(seed("everything"));
        try (var grown = new RandomAccessFile(huge.toFile(), "rw")) {
            grown.setLength(MpsFile.sizeLimit() + 1);
        }
        run("solve", huge).refused("an MPS file may hold");
    }

    @Test
    void anUnboundedProgramGetsItsRay() throws IOException {
        Invocation run = run("solve", file(seed("everything").replace("UP bound f -1", "UP bound f 1e30")))
                .endedAs("unbounded");
        assertThat(run.json("solution.json").at("/certificate/ray/x/5").asDouble())
                .isEqualTo(1);
    }

    @Tag("shared")
    @ParameterizedTest
    @ValueSource(strings = {"", "--no-finish"})
    void smallNumbersDoNotHideBehindLargeOnes(String flag) throws IOException {
        Path faults = Invocation.SHARED.resolve("data/faults");
        Invocation gain = run("solve", faults.resolve("small-gain.mps"), flag).solved();
        assertThat(gain.number("objective")).isCloseTo(-22.6, within(1e-4));
        assertThat(gain.text("finish")).isEqualTo(flag.isEmpty() ? "interior_point" : "none");

        Invocation conflict =
                run("solve", faults.resolve("hidden-conflict.mps"), flag).endedAs("infeasible");
        assertThat(conflict.err()).contains("row floor", "row ceiling").doesNotContain("amount");

        Invocation bids = run("solve", faults.resolve("large-bids.mps"), flag).solved();
        assertThat(bids.number("objective")).isCloseTo(9.1e8, within(1e3));
        assertThat(Arrays.stream(column(bids, "variables.csv", 1)).min().orElseThrow())
                .isGreaterThan(-1e-6);
    }
}
