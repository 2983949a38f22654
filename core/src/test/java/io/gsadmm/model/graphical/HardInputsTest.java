package io.gsadmm.model.graphical;

import static io.gsadmm.model.graphical.Matrices.assertClose;
import static io.gsadmm.model.graphical.Matrices.assertMentions;
import static io.gsadmm.model.graphical.Matrices.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gsadmm.Settings;
import io.gsadmm.Status;
import io.gsadmm.serial.SerialSolver;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Awkward covariances, on every graphical model. A joint model gets two copies, so its coupling can be absorbed. */
class HardInputsTest {
    private static final Settings EXACT = Settings.defaults().withTolerance(1e-12);
    private static final double NO_FACTORS = 1e3;

    enum Model {
        PLAIN,
        LATENT,
        FUSED,
        FUSED_LATENT;

        GraphicalFit fit(double[][] c, double nu, double mu, boolean diagonal, Settings settings) {
            List<String> names =
                    IntStream.range(0, c.length).mapToObj(i -> "v" + i).toList();
            SerialSolver solver = SerialSolver.create();
            return switch (this) {
                case PLAIN ->
                    GraphicalLasso.of(c)
                            .nu(nu)
                            .penalizeDiagonal(diagonal)
                            .names(names)
                            .fit(solver, settings);
                case LATENT ->
                    LatentGraphicalLasso.of(c)
                            .nu(nu)
                            .mu(mu)
                            .penalizeDiagonal(diagonal)
                            .names(names)
                            .fit(solver, settings);
                case FUSED, FUSED_LATENT -> {
                    JointGraphicalLasso joint = JointGraphicalLasso.of(List.of(c, c))
                            .nu(nu)
                            .gamma(mu / 100)
                            .coupling(Coupling.FUSED)
                            .penalizeDiagonal(diagonal)
                            .names(names);
                    yield (this == FUSED ? joint : joint.mu(mu))
                            .fit(solver, settings)
                            .networks()
                            .get(1);
                }
            };
        }

        GraphicalFit fit(double[][] c, double nu, double mu, boolean diagonal) {
            return fit(c, nu, mu, diagonal, Settings.defaults().withMaxIterations(5000));
        }
    }

    private static double[][] inverse(double[][] a) {
        return MatrixUtils.inverse(MatrixUtils.createRealMatrix(a)).getData();
    }

    private static GraphicalFit solved(GraphicalFit fit) {
        assertEquals(Status.SOLVED, fit.status());
        assertTrue(fit.dualityGap() >= 0 && fit.diagnosis().isEmpty());
        return fit;
    }

    private static String unbounded(GraphicalFit fit) {
        assertEquals(Status.UNBOUNDED, fit.status());
        assertFalse(Double.isNaN(fit.objective() + Matrices.l1(fit.sparse()) + Matrices.l1(fit.lowRank())));
        assertFalse(Double.isNaN(fit.dualityGap()));
        assertTrue(fit.edges().stream().allMatch(edge -> Double.isFinite(edge.partialCorrelation())));
        return fit.diagnosis().orElseThrow();
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void oneAndTwoVariablesMatchTheClosedForm(Model model) {
        assertClose(
                new double[][] {{1 / 4.5}},
                solved(model.fit(new double[][] {{4}}, 0.5, 1, true, EXACT)).sparse(),
                1e-6);
        double[][] c = {{5, 2}, {2, 1}};
        assertClose(
                inverse(new double[][] {{5.1, 1.9}, {1.9, 1.1}}),
                solved(model.fit(c, 0.1, NO_FACTORS, true, EXACT)).sparse(),
                1e-4);
        assertClose(inverse(c), solved(model.fit(c, 0, NO_FACTORS, true, EXACT)).sparse(), 1e-4);
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void unitsChangeNeitherTheGraphNorTheWork(Model model) {
        double[][] c = Simulation.correlation(15, 1, 200, 1);
        GraphicalFit unit = solved(model.fit(c, 0.1, 0.4, true));
        for (double factor : new double[] {1e-8, 1e8}) {
            GraphicalFit scaled = solved(model.fit(Matrices.times(factor, c), 0.1 * factor, 0.4 * factor, true));
            assertEquals(Matrices.pairs(unit), Matrices.pairs(scaled));
            assertEquals(unit.rank(), scaled.rank());
            assertEquals(unit.iterations(), scaled.iterations(), 2);
        }
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void moreVariablesThanSamples(Model model) {
        double[][] c = Simulation.correlation(45, 2, 10, 2);
        GraphicalFit fit = solved(model.fit(c, 0.15, 1.5, false));
        assertTrue(Double.isFinite(Matrices.deviance(Matrices.precision(fit), c)));
        assertClose(MatrixUtils.createRealMatrix(fit.sparse()).transpose().getData(), fit.sparse(), 0);
        assertMentions(unbounded(model.fit(c, 0, 1.5, false)), "singular", "smallest eigenvalue");
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void anIndefiniteMatrixNeedsEnoughPenalty(Model model) {
        double[][] c = {{1, 2}, {2, 1}};
        assertClose(
                inverse(new double[][] {{1.75, 1.25}, {1.25, 1.75}}),
                solved(model.fit(c, 0.75, NO_FACTORS, true, EXACT)).sparse(),
                1e-4);
        assertMentions(unbounded(model.fit(c, 0.1, 1, true)), "smallest eigenvalue is -1.000", "'v0' and 'v1'");
        assertMentions(unbounded(model.fit(c, 0.5, 1, true)), "smallest eigenvalue is -1.000");
        assertMentions(unbounded(model.fit(c, 1, 1, false)), "penalise the diagonal");
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void anIndefiniteMatrixWhosePairsLookFine(Model model) {
        double[][] c = {{1, 0.9, 0.9}, {0.9, 1, -0.9}, {0.9, -0.9, 1}};
        assertMentions(unbounded(model.fit(c, 0.05, 1, true)), "smallest eigenvalue is -0.8000");
        assertMentions(unbounded(model.fit(c, 0.39, 1, false)), "smallest eigenvalue is -0.8000");
        solved(model.fit(c, 0.45, 1, false));
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void asymmetryFromRoundingIsAveragedAndMoreIsRefused(Model model) {
        double[][] rounded = {{1, 0.5000001}, {0.4999999, 1}};
        assertClose(
                model.fit(new double[][] {{1, 0.5}, {0.5, 1}}, 0.1, 1, true).sparse(),
                solved(model.fit(rounded, 0.1, 1, true)).sparse(),
                1e-9);
        assertRefused(() -> model.fit(new double[][] {{1, 0.5}, {0.4, 1}}, 0.1, 1, true), "not symmetric", "[0][1]");
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void constantColumns(Model model) {
        double[][] samples = new Simulation(8, 1, 50, 3).samples;
        for (double[] row : samples) {
            row[2] = 0.1;
            row[5] = -7;
        }
        double[][] c = Covariances.ofSamples(samples, Scale.COVARIANCE);
        GraphicalFit fit = solved(model.fit(c, 0.1, 1, true, EXACT));
        assertEquals(10, fit.sparse()[2][2], 1e-4);
        assertTrue(fit.edges().stream().noneMatch(edge -> edge.first() == 2 || edge.second() == 2));
        assertRefused(() -> model.fit(c, 0.1, 1, false), "constant", "variables 'v2', 'v5'");
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void duplicateColumns(Model model) {
        double[][] samples = new Simulation(8, 1, 50, 4).samples;
        for (double[] row : samples) {
            row[6] = 3 - 2 * row[1];
        }
        double[][] c = Covariances.ofSamples(samples, Scale.CORRELATION);
        Edge strongest = solved(model.fit(c, 0.05, 1, false)).edges().get(0);
        assertEquals(List.of(1, 6), List.of(strongest.first(), strongest.second()));
        assertMentions(unbounded(model.fit(c, 0, 1, false)), "'v1' and 'v6' are duplicates");
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void aHugeNuLeavesADiagonal(Model model) {
        double[][] c = Simulation.correlation(10, 1, 100, 5);
        for (double nu : new double[] {2, 1e12}) {
            GraphicalFit fit = solved(model.fit(c, nu, NO_FACTORS, false));
            assertEquals(List.of(), fit.edges());
            assertClose(MatrixUtils.createRealIdentityMatrix(10).getData(), fit.sparse(), 5e-3);
            assertEquals(1, solved(model.fit(c, nu, NO_FACTORS, true)).sparse()[3][3] * (1 + nu), 5e-3);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LATENT", "FUSED_LATENT"})
    void aHugeMuGivesThePlainAnswer(Model model) {
        double[][] c = Simulation.correlation(10, 1, 100, 6);
        GraphicalFit plain = Model.PLAIN.fit(c, 0.1, 1, true, EXACT);
        for (double mu : new double[] {NO_FACTORS, 1e12}) {
            GraphicalFit fit = solved(model.fit(c, 0.1, mu, true, EXACT));
            assertEquals(0, fit.rank());
            assertEquals(0, Matrices.l1(fit.lowRank()));
            assertClose(plain.sparse(), fit.sparse(), 1e-4);
        }
    }

    @Test
    void whatCannotFitIsRefusedWithItsSize() {
        int n = (int) Math.sqrt(Runtime.getRuntime().maxMemory() / 8.0);
        double[][] wide = new double[2][n];
        Arrays.fill(wide[0], 1);
        assertRefused(() -> GraphicalLasso.ofSamples(wide, Scale.COVARIANCE), n + " variables", "GiB");
        assertRefused(() -> Covariances.pairwise(wide, Scale.COVARIANCE), n + " variables", "GiB");
        int order = n / 10;
        double[][] connected = new double[order][order];
        for (int i = 0; i < order; i++) {
            Arrays.fill(connected[i], 0.5);
            connected[i][i] = 1;
        }
        JointGraphicalLasso joint = JointGraphicalLasso.of(Collections.nCopies(6, connected));
        assertRefused(() -> joint.nu(0.1).gamma(0.1).fit(SerialSolver.create()), "6 networks", "GiB");
    }
}
