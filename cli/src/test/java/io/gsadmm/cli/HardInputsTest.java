package io.gsadmm.cli;

import static io.gsadmm.cli.Invocation.EXAMPLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that break other solvers. */
class HardInputsTest extends CommandTest {
    private static final String RAW = "--input covariance --scale covariance --no-penalize-diagonal";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                    | is empty
            a,b/                  | no rows of numbers
            a,b/1,2/              | at least 2 rows
            a,b/1,2/3/5,6/        | line 3 has 1 cell
            a,b/1,2/Inf,4/5,6/    | 'Inf' (line 3, column 'a') is not a finite number
            a,b/1,2/3,1e999/5,6/  | '1e999' (line 3, column 'b') is not a finite number
            a,b/1e200,2/3,4/5,7/  | variance of variable 'a' must be finite
            """)
    void aBadTableIsRefusedWithItsCause(String text, String cause) throws IOException {
        Path data = file(text.replace('/', '\n'));
        Invocation refusal = run("latent-glasso", data, PENALTIES);
        refusal.refused(data.toString(), cause);
        assertThat(refusal.folder()).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "NA", "NaN"})
    void gapsAreRefusedWithTheirPlaceAndCount(String gap) throws IOException {
        run("latent-glasso", file("a,b\n1,2\n3," + gap + "\n" + gap + ",1\n4,4\n"), PENALTIES)
                .refused("2 values", "row 2", "column 'b'", "--missing drop-rows|pairwise");
    }

    @Test
    void gapsAreDroppedOrBridgedOnRequest() throws IOException {
        Path data = file("a,b\n1,2\n3,3\n5,7\n11,\n");
        String flags = "--nu 0 --scale covariance --tolerance 1e-12 --missing";
        Invocation dropped = run("glasso", data, flags, "drop-rows").solved();
        assertThat(dropped.err()).contains("left out 1 of 4 rows");
        // With no penalty the objective is n + log det C; a's variance is 4 on three rows, 56 / 3 on four.
        assertThat(dropped.number("objective")).isCloseTo(2 + Math.log(4 * 7 - 25), within(1e-9));
        assertThat(run("glasso", data, flags, "pairwise").solved().number("objective"))
                .isCloseTo(2 + Math.log(56.0 / 3 * 7 - 25), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a,b\n5,2\n2,1\n", "5,2\n2,1\n", ",a,b\na,5,\nb,2,1\n", "a,b\n5,2.0000004\n2,1\n"})
    void aSmallCovarianceMatchesTheClosedForm(String text) throws IOException {
        // The penalty moves the off-diagonal entry from 2 to 1, and S is the inverse of that.
        double[][] s = run("latent-glasso", file(text), RAW, "--nu 1 --mu 100 --tolerance 1e-12")
                .solved()
                .matrix("sparse.csv");
        assertThat(s[0]).containsExactly(new double[] {0.25, -0.25}, within(1e-5));
        assertThat(s[1]).containsExactly(new double[] {-0.25, 1.25}, within(1e-5));
        assertThat(s[0][1]).isEqualTo(s[1][0]);
    }

    @Test
    void whatIsNoCovarianceIsRefused() throws IOException {
        run("glasso", file("a,b\n5,2\n2.5,1\n"), RAW, "--nu 1").refused("not symmetric", "['a']['b']", "2.5");
        run("glasso", file("a,b\n5,2\n2,-1\n"), RAW, "--nu 1").refused("'b'", "negative");
        run("glasso", file("a,b\n5,2\n2,NaN\n"), RAW, "--nu 1").refused("missing", "column 'b'");
        run("glasso", EXAMPLE, RAW, "--nu 1").refused("square", "119 rows and 15 columns");
    }

    @ParameterizedTest
    @ValueSource(strings = {"glasso", "latent-glasso --mu 5"})
    void anIndefiniteCovarianceIsSolvedOrUnbounded(String command) throws IOException {
        Path data = file("a,b\n1,2\n2,1\n");
        assertThat(run(command, data, RAW, "--nu 1.5").solved().number("objective"))
                .isCloseTo(2 + Math.log(0.75), within(2e-6));
        Invocation unbounded = run(command, data, RAW, "--nu 0.5").endedAs("unbounded");
        assertThat(unbounded.err()).contains("smallest eigenvalue is -1");
        assertThat(unbounded.folder().resolve("summary.json")).content().doesNotContain("NaN");
        assertThat(unbounded.matrix("sparse.csv")).hasDimensions(2, 2);
    }

    @Test
    void aCovarianceGivenAsSamplesIsWarnedOf() throws IOException {
        assertThat(run("glasso", file("a,b,c\n4,1,0\n1,3,2\n0,2,5\n"), "--nu 0.2")
                        .solved()
                        .err())
                .contains("--input covariance");
        assertThat(run("glasso", file("a,b,c\n4,1,0\n2,3,2\n0,2,5\n"), "--nu 0.2")
                        .solved()
                        .err())
                .isEmpty();
    }

    @Test
    void constantColumnsAreSolvedIfBoundedAndElseNamed() throws IOException {
        Path data = file("a,flat,b,level\n1,0.1,2,0\n3,0.1,3,0\n5,0.1,7,0\n");
        String command = "latent-glasso --nu 0.5 --mu 1";
        run(command, data).refused("'flat', 'level'", "--exclude");
        run(command, data, "--scale covariance --no-penalize-diagonal").refused("'flat', 'level'");
        assertThat(run(command, data, "--scale covariance").solved().matrix("sparse.csv")[1])
                .containsExactly(new double[] {0, 2, 0, 0}, within(1e-2));
        assertThat(run(command, data, "--exclude flat,level").solved().lines("sparse.csv"))
                .startsWith(",a,b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"glasso", "latent-glasso --mu 5"})
    void duplicateColumnsAreSolvedIfBoundedAndElseNamed(String command) throws IOException {
        Path data = file("a,b,copy\n1,2,1\n3,3,3\n5,7,5\n4,1,4\n");
        assertThat(run(command, data, "--nu 0.1").solved().lines("edges.csv").get(1))
                .startsWith("a,copy,");
        assertThat(run(command, data, "--nu 0").endedAs("unbounded").err()).contains("'a' and 'copy'");
    }

    @ParameterizedTest
    @CsvSource({"month,2006-01-%03d", "sample,s%d", "'',%d", "'\"\"','\"%d\"'"})
    void aFirstColumnOfLabelsIsNeverAVariable(String corner, String label) throws IOException {
        List<String> lines = example();
        Path data = file(IntStream.range(0, lines.size())
                .mapToObj(i -> (i == 0 ? corner : label.formatted(i)) + "," + lines.get(i))
                .toList());
        Invocation labelled = run("latent-glasso", data, PENALTIES).solved();
        assertThat(labelled.err()).contains("row labels");
        assertThat(labelled.lines("sparse.csv"))
                .isEqualTo(run("latent-glasso", EXAMPLE, PENALTIES).lines("sparse.csv"));
    }

    @Test
    void largePenaltiesLeaveNoEdgeOrNoFactor() throws IOException {
        assertThat(run("latent-glasso", EXAMPLE, "--nu 10 --mu 100").solved().lines("edges.csv"))
                .hasSize(1);
        Invocation latent = run("latent-glasso", EXAMPLE, "--nu 0.1 --mu 100").solved();
        assertThat(latent.number("rank")).isZero();
        assertThat(latent.number("objective"))
                .isCloseTo(run("glasso", EXAMPLE, "--nu 0.1").number("objective"), within(15e-6));
    }

    @Test
    void aFormulaOrATagInANameStaysText() throws IOException {
        List<String> lines = new ArrayList<>(example());
        lines.set(0, lines.get(0).replace("mining_and_logging", "=1+1").replace(",durable_goods", ",<script>x()"));
        Path data = file(lines);
        Invocation fit = run("latent-glasso", data, PENALTIES).solved();
        assertThat(fit.lines("edges.csv").get(1)).startsWith("'=1+1,<script>x(),");
        for (Path table : List.of(
                fit.folder().resolve("sparse.csv"),
                fit.folder().resolve("lowrank.csv"),
                run("rpca", data).folder().resolve("sparse.csv"),
                run("regress", data, "--response government --loss squared --alpha 0.01")
                        .folder()
                        .resolve("coefficients.csv"))) {
            assertThat(table).content().contains("'=1+1").doesNotContainPattern("(?m)(^|,)=");
        }
        assertThat(Files.readString(fit.folder().resolve("report.html"))).doesNotContain("<script>x");
        assertThat(Files.readString(fit.folder().resolve("network.graphml"))).contains("&lt;script&gt;x");
    }

    @Test
    void aTableTooWideForTheHeapIsRefusedBeforeItsMatrixIsMade() throws IOException {
        run("latent-glasso", chain(3, 50_000), PENALTIES).refused("variables needs more than", "-Xmx");
    }
}
