package io.gsadmm.model.graphical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.Solver;
import io.gsadmm.serial.SerialSolver;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RanksAndResamplingTest {
    private static final List<String> NAMES = List.of("a", "b", "c");
    private static final double GAP = Double.NaN;

    private final Solver solver = SerialSolver.create();

    private static double[][] chain(int rows) {
        Random random = new Random(1);
        double[][] samples = new double[rows][];
        Arrays.setAll(samples, i -> {
            double first = random.nextGaussian();
            return new double[] {first, first + random.nextGaussian(), random.nextGaussian()};
        });
        return samples;
    }

    /** On the rows that have both, a ranks 1, 2.5, 2.5, 4 and b ranks 2, 1, 3, 4: four pairs agree and one does not. */
    @Test
    void tiesAndGapsAreRankedPairByPair() {
        double[][] samples = {{-1, 20, 1}, {0, 10, 2}, {-0.0, 30, 3}, {3, GAP, 4}, {9, 40, 5}, {GAP, 15, 6}};
        assertThat(Covariances.of(samples, Scale.CORRELATION, Correlation.SPEARMAN, NAMES, solver)[0][1])
                .isCloseTo(3 / Math.sqrt(4.5 * 5), within(1e-14));
        assertThat(Covariances.of(samples, Scale.CORRELATION, Correlation.KENDALL, NAMES, solver)[1][0])
                .isCloseTo(Math.sin(Math.PI / 2 * 3 / Math.sqrt(5 * 6)), within(1e-14));
    }

    @ParameterizedTest
    @EnumSource(names = {"SPEARMAN", "KENDALL"})
    void ranksIgnoreAMonotoneChange(Correlation kind) {
        double[][] skewed = Arrays.stream(chain(50))
                .map(row -> Arrays.stream(row).map(Math::exp).toArray())
                .toArray(double[][]::new);
        assertThat(Covariances.of(skewed, Scale.CORRELATION, kind, NAMES, solver))
                .isDeepEqualTo(Covariances.of(chain(50), Scale.CORRELATION, kind, NAMES, solver));
    }

    @Test
    void aTrueEdgeIsAlwaysFoundAndSpreadsAsTheoryHasIt() {
        ResampledEdges edges = EdgeResampling.ofSamples(chain(400), Scale.CORRELATION)
                .nu(0.1)
                .penalizeDiagonal(false)
                .resamples(400)
                .run(solver);
        double r = Covariances.ofSamples(chain(400), Scale.CORRELATION)[0][1];
        assertThat(edges.solved()).isEqualTo(400);
        assertThat(edges.frequency(1, 0)).isEqualTo(1);
        assertThat(edges.frequency(0, 2)).isLessThan(0.4);
        assertThat(edges.quantile(0, 1, 0.5)).isCloseTo(r - 0.1, within(0.01));
        assertThat(edges.quantile(0, 1, 0.975) - edges.quantile(0, 1, 0.025))
                .isCloseTo(2 * 1.96 * (1 - r * r) / 20, within(0.02));
    }

    @Test
    void failuresAreCountedAndACancelledRunKeepsWhatIsDone() {
        double[][] samples = chain(30);
        Arrays.stream(samples).skip(1).forEach(row -> row[2] = 0);
        ResampledEdges edges = EdgeResampling.ofSamples(samples, Scale.CORRELATION)
                .nu(0.1)
                .mu(1)
                .listener((finished, total) -> finished < 50)
                .run(solver);
        assertThat(edges.failed()).isBetween(8, 30);
        assertThat(edges.solved() + edges.failed()).isEqualTo(50);
        assertThat(edges.undone()).isEqualTo(950);
    }
}
