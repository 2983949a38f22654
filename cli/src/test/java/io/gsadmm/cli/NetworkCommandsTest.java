package io.gsadmm.cli;

import static io.gsadmm.cli.Invocation.EXAMPLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NetworkCommandsTest extends CommandTest {
    /** Certified by a separate program, to a duality gap under 1e-9 a variable. */
    private static final double EXAMPLE_OPTIMUM = 7.06843122912;

    @ParameterizedTest
    @ValueSource(strings = {"commons-math", "openblas"})
    void theExampleReachesItsOptimum(String backend) throws IOException {
        Invocation fit = run("latent-glasso", EXAMPLE, PENALTIES, "--threads 3 --backend", backend)
                .solved();
        assertThat(fit.number("objective")).isCloseTo(EXAMPLE_OPTIMUM, within(15e-6));
        assertThat(fit.number("duality_gap")).isBetween(0.0, 15e-6);
        assertThat(fit.number("solve_seconds")).isPositive();
        assertThat(List.of(fit.text("backend"), fit.text("threads"), fit.text("nu"), fit.text("mu"), fit.text("rank")))
                .containsExactly(backend, "3", "0.1", "0.3", "2");
        assertThat(fit.out()).startsWith("solved").contains("15 variables, 7 edges, 2 hidden factors");
        assertThat(fit.err()).isEmpty();
    }

    @Test
    void theFilesAgreeWithEachOther() throws IOException {
        Invocation fit = run("latent-glasso", EXAMPLE, PENALTIES).solved();
        assertThat(fit.folder().toFile().list())
                .containsExactlyInAnyOrder(
                        "summary.json",
                        "sparse.csv",
                        "lowrank.csv",
                        "edges.csv",
                        "report.html",
                        "network.graphml",
                        "warm-start.bin");
        assertThat(fit.lines("lowrank.csv").get(0)).isEqualTo("," + example().get(0));
        List<String> names = List.of(example().get(0).split(","));
        double[][] s = fit.matrix("sparse.csv");
        List<String> edges = fit.lines("edges.csv");
        assertThat(edges.get(0)).isEqualTo("first,second,partial_correlation,weight");
        for (String line : edges.subList(1, edges.size())) {
            String[] cells = line.split(",");
            int i = names.indexOf(cells[0]);
            int j = names.indexOf(cells[1]);
            assertThat(Double.parseDouble(cells[3])).isEqualTo(s[i][j]).isEqualTo(s[j][i]);
            assertThat(Double.parseDouble(cells[2])).isCloseTo(-s[i][j] / Math.sqrt(s[i][i] * s[j][j]), within(1e-14));
        }
        assertThat(edges).hasSize(fit.field("edges").asInt() + 1);
        assertThat(Arrays.stream(s).flatMapToDouble(Arrays::stream).filter(value -> value != 0))
                .hasSize(15 + 2 * fit.field("edges").asInt());
        assertThat(fit.lines("network.graphml"))
                .filteredOn(line -> line.startsWith("<edge"))
                .hasSize(7);
    }

    @Test
    void theDefaultsAreCorrelationAndAPenalisedDiagonal() throws IOException {
        Path data = file("a\n1\n3\n5\n");
        assertThat(onlyEntry(data, "")).isCloseTo(1 / 1.5, within(1e-5));
        assertThat(onlyEntry(data, "--penalize-diagonal")).isCloseTo(1 / 1.5, within(1e-5));
        assertThat(onlyEntry(data, "--no-penalize-diagonal")).isCloseTo(1, within(1e-5));
        assertThat(onlyEntry(data, "--scale covariance")).isCloseTo(1 / 4.5, within(1e-5));
    }

    private double onlyEntry(Path data, String flags) throws IOException {
        return run("glasso", data, "--nu 0.5 --tolerance 1e-12", flags).solved().matrix("sparse.csv")[0][0];
    }

    @Test
    void threadsDoNotChangeADigit() throws IOException {
        assertThat(run("latent-glasso", EXAMPLE, PENALTIES, "--threads 1").lines("lowrank.csv"))
                .isEqualTo(
                        run("latent-glasso", EXAMPLE, PENALTIES, "--threads 4").lines("lowrank.csv"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "latent-glasso",
                "latent-glasso --nu 0.1",
                "latent-glasso --mu 0.3",
                "glasso",
                "glasso --criterion cross-validation --folds 3 --seed 7"
            })
    void aPenaltyThatIsLeftOutIsTheBestOfTheScores(String command) throws IOException {
        Invocation chosen = run(command, EXAMPLE).solved();
        List<String[]> scores = chosen.lines("scores.csv").stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        // Of equal scores the last wins.
        String[] best = scores.stream()
                .reduce((a, b) -> Double.parseDouble(b[2]) <= Double.parseDouble(a[2]) ? b : a)
                .orElseThrow();
        assertThat(scores).hasSizeGreaterThan(5);
        assertThat(chosen.number("nu")).isEqualTo(Double.parseDouble(best[0]));
        assertThat(scores.stream().allMatch(score -> score[0].equals("0.1"))).isEqualTo(command.contains("--nu"));
        assertThat(scores.stream().allMatch(score -> score[1].equals("0.3"))).isEqualTo(command.contains("--mu"));
        Invocation given =
                run(command.split(" ")[0], EXAMPLE, "--nu", best[0], best[1].isEmpty() ? "" : "--mu " + best[1]);
        assertThat(chosen.number("objective")).isCloseTo(given.number("objective"), within(15e-6));
    }

    @Test
    void aChoiceOnTheEdgeOfItsGridIsWarnedOf() throws IOException {
        Invocation chosen = run("glasso", EXAMPLE, "--nu-grid 0.7,0.8 --quiet").solved();
        assertThat(chosen.lines("scores.csv")).hasSize(3);
        assertThat(chosen.err()).contains("edge of the grid");
        assertThat(chosen.field("warnings").toString()).contains("edge of the grid");
        assertThat(chosen.out()).isEmpty();
    }

    @Test
    void aCovarianceNeedsItsSampleCountToChoose() throws IOException {
        Path data = file("a,b,c\n1,0.6,0\n0.6,1,0\n0,0,1\n");
        run("glasso", data, "--input covariance").refused("--sample-count");
        assertThat(run("glasso", data, "--input covariance --sample-count 500")
                        .solved()
                        .number("edges"))
                .isEqualTo(1);
    }

    @Test
    void anUncoupledJointModelIsTheSumOfItsParts() throws IOException {
        Path early = file(example().subList(0, 61));
        Invocation joint = run("joint-glasso", early, EXAMPLE, PENALTIES, "--gamma 0 --coupling group")
                .solved();
        Invocation first = run("latent-glasso", early, PENALTIES);
        assertThat(joint.number("objective")).isCloseTo(first.number("objective") + EXAMPLE_OPTIMUM, within(45e-6));
        assertThat(joint.field("rank"))
                .extracting(JsonNode::asInt)
                .containsExactly(first.field("rank").asInt(), 2);
        assertThat(joint.lines("edges-2.csv")).hasSize(8);
        assertThat(joint.matrix("lowrank-1.csv")[0]).containsExactly(first.matrix("lowrank.csv")[0], within(0.02));
    }

    @Test
    void dataSetsAreMatchedByName() throws IOException {
        Path one = file("a,b,c\n1,0.6,0\n0.6,1,0\n0,0,1\n");
        String flags = "--input covariance --nu 0.1 --gamma 0.01 --coupling fused";
        Invocation joint = run("joint-glasso", one, file("c,a,b\n1,0,0\n0,1,0.6\n0,0.6,1\n"), flags)
                .solved();
        assertThat(joint.lines("edges-2.csv")).hasSize(2).last().asString().startsWith("a,b,");
        assertThat(joint.folder().resolve("lowrank-1.csv")).doesNotExist();
        run("joint-glasso", one, file("a,b\n1,0\n0,1\n"), flags).refused("lacks the column 'c'");
    }
}
