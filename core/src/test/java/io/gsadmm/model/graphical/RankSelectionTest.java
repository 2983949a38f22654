package io.gsadmm.model.graphical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.Solver;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.model.graphical.internal.Refit;
import io.gsadmm.serial.SerialSolver;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RankSelectionTest {
    private final Solver solver = SerialSolver.create();

    private Selection select(Simulation truth) {
        return PenaltySelection.ofSamples(truth.samples, Scale.CORRELATION).select(solver);
    }

    @Test
    void aFactorThatDoesNotPayItsPriceButStandsClearOfNoiseIsFound() {
        Simulation truth = Simulation.ring(30, 0.3, 1, 0.11, 5000, 1);
        PenaltySelection search = PenaltySelection.ofSamples(truth.samples, Scale.CORRELATION);
        Selection chosen = search.select(solver);
        assertThat(chosen.fit().rank()).isEqualTo(1);
        assertThat(truth.f1(chosen.fit())).isEqualTo(1);
        // Alone, a point is scored at the full price, and then loses to the ring without a factor.
        Score best = chosen.best();
        assertThat(search.nu(best.nu()).mu(best.mu()).select(solver).best().value())
                .isGreaterThan(search.latent(false).select(solver).best().value());
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"0.3, 2, 1", "0.3, 2, 2", "0.3, 2, 3", "0.4, 2, 4", "0.2, 2, 5", "0.3, 1, 6", "0.3, 0, 7", "0.4, 0, 8"})
    void aRingUnderWeakFactorsGetsItsRankAndItsEdges(double link, int factors, long seed) {
        Simulation truth = Simulation.ring(40, link, factors, 0.11, 5000, seed);
        Selection chosen = select(truth);
        assertThat(chosen.fit().rank()).isEqualTo(factors);
        assertThat(chosen.best().rank()).isEqualTo(factors);
        assertThat(truth.f1(chosen.fit())).isGreaterThan(0.97);
    }

    /** One factor fits equal correlations exactly, which gives n + logdet C. */
    @Test
    void aRefitFindsAWeakFactorFromAStartThatIsOrthogonalToIt() {
        int n = 10;
        double[][] c = new double[n][];
        Arrays.setAll(c, i -> Vectors.of(n, j -> i == j ? 1 : 0.03));
        double[][] start = {Vectors.of(n, i -> i % 2 == 0 ? 0.01 : -0.01)};
        double deviance = Refit.deviance(c, Packed.diagonal(n, i -> 1), start, 1e-10, Backends.of(solver.backend()));
        assertThat(deviance).isCloseTo(n + 9 * Math.log(0.97) + Math.log(1.27), within(1e-6));
    }

    /** A grid that is given is tried in full, so it shows what the skipped points would have scored. */
    @Tag("slow")
    @ParameterizedTest
    @ValueSource(ints = {0, 3})
    void aLargeSearchSkipsOnlyPointsThatLose(int factors) {
        double[][] c = Simulation.correlation(Grid.LARGE + 1, factors, 1500, 1);
        PenaltySelection search = PenaltySelection.of(c, 1500);
        Grid grid = new Grid(search.options, List.<double[][]>of(c), solver.backend());
        Selection brief = search.select(solver);
        Selection full = search.nu(
                        grid.nu.stream().limit(16).mapToDouble(v -> v).toArray())
                .mu(grid.mu.stream().mapToDouble(v -> v).toArray())
                .select(solver);
        assertThat(brief.fit().rank()).isEqualTo(factors);
        assertThat(brief.scores().size()).isLessThan(full.scores().size());
        assertThat(brief.best().value()).isLessThan(full.best().value() + 10);
    }
}
