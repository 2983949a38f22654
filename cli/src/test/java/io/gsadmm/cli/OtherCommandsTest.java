package io.gsadmm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** {@code rpca}, {@code regress} and {@code solve}, on problems with known answers. */
class OtherCommandsTest extends CommandTest {
    /** Minimises (x - 3)^2 over x = z, with the given function of z. */
    private static final String PROBLEM = """
            {"format": "gsadmm-problem/1", "rows": 1, "constant": 9, "blocks": [
              {"name": "x", "group": "x", "size": 1, "map": {"type": "identity"},
               "function": {"type": "quadratic", "P": {"type": "dense", "values": [[2]]}, "q": [-6]}},
              {"name": "z", "group": "y", "size": 1, "map": {"type": "identity", "scale": -1}, "function": %s}]}
            """;

    /** Entry (i, j) is (1 + i / 20) (1 + j / 20), but for an outlier at (3, 4) and a gap at (5, 6). */
    private Path rankOne() throws IOException {
        List<String> lines = new ArrayList<>();
        lines.add(IntStream.range(0, 20).mapToObj(j -> ",c" + j).collect(Collectors.joining("", "name", "")));
        for (int i = 0; i < 20; i++) {
            var line = new StringBuilder("r" + i);
            for (int j = 0; j < 20; j++) {
                double value = (1 + i / 20.0) * (1 + j / 20.0) + (i == 3 && j == 4 ? 50 : 0);
                line.append(',').append(i == 5 && j == 6 ? "NA" : value);
            }
            lines.add(line.toString());
        }
        return file(lines);
    }

    @Test
    void rpcaFindsTheOutlierAndFillsTheGap() throws IOException {
        Invocation fit = run("rpca", rankOne()).solved();
        assertThat(fit.err()).contains("1 value is missing");
        assertThat(fit.number("rank")).isEqualTo(1);
        assertThat(fit.matrix("sparse.csv")[3][4]).isCloseTo(50, within(1e-2));
        assertThat(fit.matrix("lowrank.csv")[5][6]).isCloseTo(1.25 * 1.3, within(1e-2));
        assertThat(fit.lines("lowrank.csv").get(1)).startsWith("r0,");
    }

    @Test
    void rpcaWithNoiseWritesThreePartsThatAddUp() throws IOException {
        Invocation fit = run("rpca", rankOne(), "--noise 0.1 --lambda 0.3").solved();
        double noise = fit.matrix("noise.csv")[0][0];
        assertThat(noise).isNotZero();
        assertThat(fit.matrix("lowrank.csv")[0][0] + fit.matrix("sparse.csv")[0][0] + noise)
                .isCloseTo(1, within(1e-3));
        assertThat(fit.number("lambda")).isEqualTo(0.3);
    }

    @Test
    void theLassoShrinksOrthogonalFeaturesOneByOne() throws IOException {
        // y = 10 + 1.5 a + 0.25 b, where a has standard deviation 2 and b has 1.
        Path data = file("a,y,b\n2,13.25,1\n2,12.75,-1\n-2,7.25,1\n-2,6.75,-1\n,0,0\n");
        String command = "regress --response y --loss squared --alpha 1 --tolerance 1e-12 --shards 2";
        run(command, data).refused("--missing drop-rows");
        run(command, file("a,b,y\n1,5,yes\n2,3,no\n4,4,no\n")).refused("'y' holds text", "--loss logistic");
        Invocation fit = run(command, data, "--missing drop-rows").solved();
        List<String[]> rows = fit.lines("coefficients.csv").stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        assertThat(rows).extracting(row -> row[0]).containsExactly("(intercept)", "a", "b");
        assertThat(rows.stream().mapToDouble(row -> Double.parseDouble(row[1])).toArray())
                .containsExactly(new double[] {10, 1, 0}, within(1e-5));
        assertThat(fit.number("nonzeros")).isEqualTo(1);
    }

    @Test
    void aHeavyPenaltyLeavesTheLogOdds() throws IOException {
        Path data = file("a,y\n1,1\n2,0\n3,1\n5,1\n");
        Invocation fit = run("regress", data, "--response y --loss logistic --alpha 9 --tolerance 1e-12")
                .solved();
        assertThat(fit.number("intercept")).isCloseTo(Math.log(3), within(1e-5));
    }

    @Test
    void solveWritesTheBlocksAndTheMultiplier() throws IOException {
        Invocation fit = run("solve", file(PROBLEM.formatted("{\"type\": \"box\", \"lower\": [null], \"upper\": [1]}")))
                .solved();
        assertThat(fit.number("objective")).isCloseTo(4, within(1e-4));
        var solution = fit.json("solution.json");
        assertThat(solution.at("/blocks/x/0").asDouble()).isCloseTo(1, within(1e-4));
        assertThat(solution.at("/blocks/z/0").asDouble()).isCloseTo(1, within(1e-4));
        assertThat(solution.at("/multiplier/0").asDouble()).isCloseTo(-4, within(1e-3));
    }

    @Test
    void solveNamesAMistakeByItsPath() throws IOException {
        run("solve", file(PROBLEM.formatted("{\"type\": \"l1\", \"weight\": -1}")))
                .refused("blocks[1].function");
        run("solve", file("{")).refused("line 1");
    }
}
