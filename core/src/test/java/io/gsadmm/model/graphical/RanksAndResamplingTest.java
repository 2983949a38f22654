package io.gsadmm.model.graphical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.Solver;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.serial.SerialSolver;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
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

    /** The expected values are R's cor(x, use = "pairwise") above the diagonal, column by column. */
    @Test
    void ranksMatchR() {
        double[][] samples = {
            {1, 2, GAP, 4.5}, {2, 2, 3, 0.1}, {2, 5, 1, GAP}, {3, 1, 1, 2.2}, {GAP, 4, 2, 2.2},
            {5, 4, 6, 9}, {5, GAP, 6, -3}, {1, 1, 2, 0.7}, {6, 6, GAP, 8}, {3, 2, 4, 2.2}
        };
        double[] rho = {
            0.5250410204321444,
            0.6916189900468547,
            0.08411582311380665,
            0.3049007221935843,
            0.6329621044272917,
            -0.07548513560963972
        };
        double[] tau = {
            0.4490731195102493,
            0.5948118774794626,
            0.10814761408717503,
            0.19245008972987526,
            0.5004345937369794,
            -0.10814761408717503
        };
        assertThat(aboveDiagonal(samples, Correlation.SPEARMAN)).containsExactly(rho, within(1e-12));
        assertThat(aboveDiagonal(samples, Correlation.KENDALL))
                .containsExactly(Vectors.of(6, k -> Math.sin(Math.PI / 2 * tau[k])), within(1e-12));
    }

    private double[] aboveDiagonal(double[][] samples, Correlation kind) {
        double[][] c = Covariances.of(samples, Scale.CORRELATION, kind, List.of("a", "b", "c", "d"), solver);
        return new double[] {c[0][1], c[0][2], c[1][2], c[0][3], c[1][3], c[2][3]};
    }

    @Test
    void aRowThatCountsTwiceActsAsTwoRows() {
        double[][] samples = {{1, 5}, {2, GAP}, {4, 3}, {100, -7}, {3, 9}};
        double[][] c = new Pairwise(samples, new int[] {2, 3, 1, 0, 1}, solver.backend()).matrix(Scale.COVARIANCE);
        assertThat(c[0][0]).isCloseTo(new Variance().evaluate(new double[] {1, 1, 2, 2, 2, 4, 3}), within(1e-13));
        assertThat(c[0][1])
                .isCloseTo(
                        new Covariance().covariance(new double[] {1, 1, 4, 3}, new double[] {5, 5, 3, 9}),
                        within(1e-13));
    }

    /** Each pair is seen on rows of its own, where it is correlated at about 0.7, 0.7 and -0.7: no data can be so. */
    @ParameterizedTest
    @EnumSource(Correlation.class)
    void anIndefiniteResampleIsFittedWhereBoundedAndElseCounted(Correlation kind) {
        double[][] samples = chain(150);
        for (int i = 0; i < samples.length; i++) {
            double x = samples[i][0];
            double y = samples[i][1];
            samples[i] = new double[][] {{x, y, GAP}, {GAP, x, y}, {x, GAP, -y}}[i % 3];
        }
        EdgeResampling draws = EdgeResampling.ofSamples(samples, Scale.CORRELATION)
                .correlation(kind)
                .penalizeDiagonal(false)
                .resamples(20);
        assertThat(draws.nu(0.45).run(solver).solved()).isEqualTo(20);
        ResampledEdges borderline = draws.nu(0.2).run(solver);
        assertThat(borderline.failed()).isBetween(1, 19).isEqualTo(20 - borderline.solved());
    }

    @Test
    void choosingOnEachDrawDropsAnEdgeThatAFixedSmallPenaltyKeeps() {
        EdgeResampling draws = EdgeResampling.of(PenaltySelection.ofSamples(chain(400), Scale.CORRELATION)
                        .latent(false))
                .resamples(30);
        ResampledEdges chosen = draws.run(solver);
        assertThat(chosen.frequency(0, 1)).isEqualTo(1);
        assertThat(chosen.frequency(0, 2)).isLessThan(0.3);
        assertThat(draws.nu(0.001).run(solver).frequency(0, 2)).isGreaterThan(0.7);
    }
}
