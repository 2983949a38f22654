package io.gsadmm.model.graphical;

import static io.gsadmm.model.graphical.Matrices.assertClose;
import static io.gsadmm.model.graphical.Matrices.assertMentions;
import static io.gsadmm.model.graphical.Matrices.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.serial.SerialSolver;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class JointGraphicalLassoTest {
    private static final Settings EXACT = Settings.defaults().withTolerance(1e-11);
    private static final int N = 12;

    private final Solver solver = SerialSolver.create();
    private final List<double[][]> sets = IntStream.range(0, 3)
            .mapToObj(k -> Covariances.ofSamples(new Simulation(N, 1, 100, k).samples, Scale.COVARIANCE))
            .toList();
    private final JointGraphicalLasso model = JointGraphicalLasso.of(sets);

    @ParameterizedTest
    @EnumSource(Coupling.class)
    void withoutCouplingTheNetworksAreIndependent(Coupling coupling) {
        JointFit joint = model.nu(0.1).gamma(0).mu(0.4).coupling(coupling).fit(solver, EXACT);
        for (int k = 0; k < sets.size(); k++) {
            GraphicalFit alone =
                    LatentGraphicalLasso.of(sets.get(k)).nu(0.1).mu(0.4).fit(solver, EXACT);
            assertClose(alone.sparse(), joint.networks().get(k).sparse(), 1e-4);
            assertClose(alone.lowRank(), joint.networks().get(k).lowRank(), 1e-4);
        }
    }

    @Test
    void onEqualDataTheGroupNormIsMoreL1Penalty() {
        double[][] c = sets.get(0);
        JointFit joint = JointGraphicalLasso.of(List.of(c, c, c, c))
                .nu(0.1)
                .gamma(0.2)
                .penalizeDiagonal(false)
                .fit(solver, EXACT);
        GraphicalFit alone =
                GraphicalLasso.of(c).nu(0.2).penalizeDiagonal(false).fit(solver, EXACT);
        assertClose(alone.sparse(), joint.networks().get(3).sparse(), 1e-4);
        assertEquals(4 * alone.objective(), joint.objective(), 1e-8);
    }

    @Test
    void strongFusionMakesTheEdgesEqual() {
        List<GraphicalFit> fits =
                model.nu(0.05).gamma(10).coupling(Coupling.FUSED).fit(solver).networks();
        assertTrue(fits.get(0).edges().size() > N);
        for (Edge edge : fits.get(0).edges()) {
            assertEquals(edge.weight(), fits.get(2).sparse()[edge.first()][edge.second()]);
        }
    }

    /** With hidden factors nothing is split, and a huge mu removes them, so this checks the split into components. */
    @ParameterizedTest
    @EnumSource(Coupling.class)
    void splittingIsExactAndTheObjectiveIsAsDocumented(Coupling coupling) {
        JointGraphicalLasso sparse = model.nu(0.5).gamma(0.15).coupling(coupling);
        JointFit split = sparse.fit(solver, EXACT);
        JointFit whole = sparse.mu(1e4).fit(solver, EXACT);
        assertEquals(List.of(Status.SOLVED, Status.SOLVED), List.of(split.status(), whole.status()));
        assertEquals(whole.objective(), split.objective(), 1e-8);
        List<double[][]> s = split.networks().stream().map(GraphicalFit::sparse).toList();
        double objective = 0;
        for (int k = 0; k < s.size(); k++) {
            objective += Matrices.deviance(MatrixUtils.createRealMatrix(s.get(k)), sets.get(k))
                    + 0.5 * Matrices.l1(s.get(k));
        }
        double coupled = 0;
        for (int i = 0; i < N; i++) {
            for (int j = 0; j < i; j++) {
                double a = s.get(0)[i][j];
                double b = s.get(1)[i][j];
                double c = s.get(2)[i][j];
                coupled += coupling == Coupling.GROUP
                        ? Math.sqrt(a * a + b * b + c * c)
                        : Math.abs(b - a) + Math.abs(c - b);
            }
        }
        assertTrue(coupled > 0);
        assertEquals(objective + 2 * 0.15 * coupled, split.objective(), 1e-9);
    }

    @Test
    void aWarmStartGoesOnWhereAFitEnded() {
        JointGraphicalLasso latent = model.nu(0.1).gamma(0.05).mu(0.4);
        Settings warm =
                Settings.defaults().withWarmStart(latent.fit(solver, EXACT).warmStart());
        assertEquals(1, latent.fit(solver, warm).iterations());
        assertRefused(() -> model.nu(0.1).gamma(0.05).fit(solver, warm), "warm start", "without hidden factors");
    }

    @Test
    void theDiagnosisNamesTheDataSet() {
        JointFit fit = JointGraphicalLasso.of(List.of(new double[][] {{1, 0}, {0, 1}}, new double[][] {{1, 2}, {2, 1}}))
                .nu(0.1)
                .gamma(0.1)
                .fit(solver);
        assertEquals(Status.UNBOUNDED, fit.status());
        assertMentions(fit.diagnosis().orElseThrow(), "data set 2 is indefinite", "-1.000");
    }

    @Test
    void mistakesAreNamed() {
        assertRefused(() -> JointGraphicalLasso.of(List.of()), "number of data sets");
        assertRefused(() -> JointGraphicalLasso.of(List.of(sets.get(0), new double[][] {{1}})), "data set 2 has 1");
        assertRefused(() -> model.nu(0.1).fit(solver), "gamma is not set");
        assertRefused(() -> model.gamma(0.1).fit(solver), "nu is not set");
        assertRefused(() -> model.gamma(Double.NaN), "gamma");
    }
}
