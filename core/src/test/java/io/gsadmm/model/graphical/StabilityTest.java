package io.gsadmm.model.graphical;

import static io.gsadmm.model.graphical.Matrices.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.serial.SerialSolver;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StabilityTest {
    private final Solver solver = SerialSolver.create();
    private final Simulation truth = Simulation.ring(12, 0.4, 0, 0, 1000, 1);
    private final PenaltySelection stars = PenaltySelection.ofSamples(truth.samples, Scale.CORRELATION)
            .latent(false)
            .criterion(Criterion.STABILITY);

    /** Two variables are joined exactly when their correlation exceeds nu. */
    @Test
    void theScoreIsTheVarianceOfAnEdgeOverTheSubsamples() {
        double[][] pair =
                Arrays.stream(truth.samples).map(row -> Arrays.copyOf(row, 2)).toArray(double[][]::new);
        double nu = Covariances.ofSamples(pair, Scale.CORRELATION)[0][1];
        PenaltySelection search = PenaltySelection.ofSamples(pair, Scale.CORRELATION)
                .latent(false)
                .criterion(Criterion.STABILITY)
                .subsamples(21)
                .nu(0.9, nu, 0.01);
        double share = Fold.subsamples(search.options, solver).stream()
                        .filter(subsample -> subsample.training().get(0)[0][1] > nu)
                        .count()
                / 21.0;
        Selection chosen = search.select(solver);
        assertThat(share).isBetween(0.2, 0.8);
        assertThat(chosen.scores().get(1).edges()).isCloseTo(share, within(1e-12));
        double unstable = 2 * share * (1 - share);
        assertThat(chosen.scores().stream().mapToDouble(Score::value).toArray())
                .containsExactly(new double[] {0, unstable, unstable}, within(1e-12));
        assertThat(chosen.best().nu()).isEqualTo(0.9);
    }

    @Test
    void itTakesTheSmallestStableNuAndFindsTheRing() {
        Selection chosen = stars.select(solver);
        int best = chosen.scores().indexOf(chosen.best());
        assertThat(chosen.best().value()).isLessThanOrEqualTo(0.05);
        assertThat(chosen.scores().get(best + 1).value()).isGreaterThan(0.05);
        assertThat(truth.f1(chosen.fit())).isGreaterThan(0.8);
        assertThat(stars.instability(0.2).select(solver).best().nu())
                .isLessThan(chosen.best().nu());
    }

    @Test
    void theSeedDecidesTheSubsamplesAndAnUnstableGridIsReported() {
        PenaltySelection dense = stars.nu(0.03, 0.02).subsamples(4);
        Selection chosen = dense.seed(1).select(solver);
        assertThat(chosen.warnings()).singleElement().asString().contains("No point is stable");
        assertThat(chosen.scores())
                .isEqualTo(dense.seed(1).select(solver).scores())
                .isNotEqualTo(dense.seed(2).select(solver).scores());
    }

    @Test
    void aListenerMayCancel() {
        Selection cut = stars.listener((finished, total) -> finished < 10).select(solver);
        assertThat(cut.fit().status()).isEqualTo(Status.CANCELLED);
        assertThat(cut.warnings()).singleElement().asString().contains("cut short");
    }

    @ParameterizedTest
    @CsvSource({"STABILITY, SPEARMAN", "STABILITY, KENDALL", "CROSS_VALIDATION, SPEARMAN", "CROSS_VALIDATION, KENDALL"})
    void ranksWithGapsIgnoreAMonotoneChange(Criterion criterion, Correlation correlation) {
        double[][] gapped = Simulation.ring(6, 0.4, 0, 0, 120, 2).samples;
        IntStream.range(0, 60).forEach(i -> gapped[i][i % 6] = Double.NaN);
        double[][] skewed = Arrays.stream(gapped)
                .map(row -> Arrays.stream(row).map(Math::exp).toArray())
                .toArray(double[][]::new);
        List<Selection> both = Stream.of(gapped, skewed)
                .map(data -> PenaltySelection.ofSamples(data, Scale.CORRELATION)
                        .latent(false)
                        .criterion(criterion)
                        .correlation(correlation)
                        .subsamples(6)
                        .select(solver))
                .toList();
        assertThat(both.get(0).scores())
                .hasSizeGreaterThan(1)
                .isEqualTo(both.get(1).scores());
        double[][] c = Covariances.of(gapped, Scale.CORRELATION, correlation, Collections.nCopies(6, "x"), solver);
        assertThat(both.get(1).fit().edges())
                .isEqualTo(GraphicalLasso.of(c)
                        .nu(both.get(0).best().nu())
                        .fit(solver)
                        .edges());
    }

    @Test
    void mistakesAreNamed() {
        assertRefused(() -> PenaltySelection.of(new double[][] {{1}}, 9).criterion(Criterion.STABILITY), "samples");
        assertRefused(() -> PenaltySelection.of(new double[][] {{1}}, 9).correlation(Correlation.KENDALL), "ranks");
        assertRefused(() -> stars.instability(Double.NaN), "instability");
        assertRefused(() -> stars.subsamples(1), "subsamples");
        assertRefused(() -> EdgeResampling.of(stars), "extended BIC");
    }
}
