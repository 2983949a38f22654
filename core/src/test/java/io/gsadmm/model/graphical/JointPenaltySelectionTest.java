package io.gsadmm.model.graphical;

import static io.gsadmm.model.graphical.Matrices.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.Solver;
import io.gsadmm.serial.SerialSolver;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class JointPenaltySelectionTest {
    private final Solver solver = SerialSolver.create();
    private final List<Simulation> rings = IntStream.range(0, 4)
            .mapToObj(seed -> Simulation.ring(12, 0.25, 0, 0, 120, seed))
            .toList();
    private final List<double[][]> samples =
            rings.stream().map(ring -> ring.samples).toList();
    private final JointPenaltySelection selection = JointPenaltySelection.ofSamples(samples, Scale.CORRELATION);

    @ParameterizedTest
    @EnumSource(Coupling.class)
    void dataSetsOfOneNetworkAreCoupledAndGainFromIt(Coupling coupling) {
        JointSelection chosen = selection.coupling(coupling).select(solver);
        JointScore best = chosen.best();
        double alone = rings.get(0)
                .f1(PenaltySelection.ofSamples(samples.get(0), Scale.CORRELATION)
                        .latent(false)
                        .select(solver)
                        .fit());
        assertThat(best.gamma()).isPositive();
        assertThat(rings.get(0).f1(chosen.fit().networks().get(0))).isGreaterThan(Math.max(0.9, alone));
        assertThat(chosen.fit().objective())
                .isEqualTo(JointGraphicalLasso.ofSamples(samples, Scale.CORRELATION)
                        .coupling(coupling)
                        .nu(best.nu())
                        .gamma(best.gamma())
                        .fit(solver)
                        .objective());
    }

    @Test
    void unrelatedNetworksStayApart() {
        List<Simulation> truths = List.of(new Simulation(12, 0, 3000, 1), new Simulation(12, 0, 3000, 2));
        JointFit fit = JointPenaltySelection.ofSamples(
                        truths.stream().map(truth -> truth.samples).toList(), Scale.CORRELATION)
                .select(solver)
                .fit();
        assertThat(truths.get(0).f1(fit.networks().get(0))).isGreaterThan(0.9);
        assertThat(truths.get(1).f1(fit.networks().get(1))).isGreaterThan(0.9);
    }

    @ParameterizedTest
    @EnumSource(Criterion.class)
    void oneUncoupledDataSetScoresAsOneNetwork(Criterion criterion) {
        double joint = JointPenaltySelection.ofSamples(samples.subList(0, 1), Scale.CORRELATION)
                .criterion(criterion)
                .gamma(0)
                .nu(0.2)
                .select(solver)
                .best()
                .value();
        double single = PenaltySelection.ofSamples(samples.get(0), Scale.CORRELATION)
                .latent(false)
                .criterion(criterion)
                .nu(0.2)
                .select(solver)
                .best()
                .value();
        assertThat(joint).isCloseTo(single, within(1e-9));
    }

    @Test
    void hiddenFactorsAreChosenToo() {
        List<double[][]> covariances =
                List.of(Simulation.correlation(12, 1, 2000, 1), Simulation.correlation(12, 1, 1000, 1));
        JointSelection chosen = JointPenaltySelection.of(covariances, 2000, 1000)
                .latent(true)
                .gamma(0.02)
                .nu(0.15, 0.1, 0.05)
                .select(solver);
        assertThat(chosen.fit().networks()).extracting(GraphicalFit::rank).containsExactly(1, 1);
    }

    @Test
    void mistakesAreNamed() {
        double[][] narrow = {{1, 2}, {3, 2}};
        assertRefused(
                () -> JointPenaltySelection.ofSamples(List.of(samples.get(0), narrow), Scale.CORRELATION),
                "data set 2",
                "2 variables");
        assertRefused(
                () -> JointPenaltySelection.ofSamples(List.of(narrow, narrow), Scale.CORRELATION)
                        .names(List.of("a", "b"))
                        .select(solver),
                "data set 1",
                "'b'");
        assertRefused(() -> JointPenaltySelection.of(List.of(narrow, narrow), 9), "1 sample counts for 2");
        assertRefused(() -> selection.gamma(-1), "gamma");
    }
}
