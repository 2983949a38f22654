package io.gsadmm.model.graphical;

import static io.gsadmm.model.graphical.Matrices.assertClose;
import static io.gsadmm.model.graphical.Matrices.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.serial.SerialSolver;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphicalLassoTest {
    private static final Settings EXACT = Settings.defaults().withTolerance(1e-12);

    private final Solver solver = SerialSolver.create();
    private final double[][] c = Covariances.ofSamples(new Simulation(24, 0, 300, 1).samples, Scale.COVARIANCE);

    /** The values of nu give one component, several with lone variables among them, and no edge. */
    @ParameterizedTest
    @ValueSource(doubles = {0.02, 0.35, 5})
    void meetsTheOptimalityConditions(double nu) {
        GraphicalFit fit = GraphicalLasso.of(c).nu(nu).fit(solver, EXACT);
        assertEquals(Status.SOLVED, fit.status());
        RealMatrix s = Matrices.precision(fit);
        RealMatrix slack = MatrixUtils.inverse(s).subtract(MatrixUtils.createRealMatrix(c));
        for (int i = 0; i < c.length; i++) {
            for (int j = 0; j < c.length; j++) {
                double sign = Math.signum(s.getEntry(i, j));
                assertEquals(nu * sign, slack.getEntry(i, j), sign == 0 ? nu + 1e-5 : 1e-5);
            }
        }
        assertEquals(Matrices.deviance(s, c) + nu * Matrices.l1(fit.sparse()), fit.objective(), 1e-9);
    }

    @Test
    void theGapBoundsTheErrorAtEveryIterate() {
        GraphicalLasso model = GraphicalLasso.of(c).nu(0.05);
        double optimum = model.fit(solver, EXACT).objective();
        for (int limit = 1; limit < 6; limit++) {
            GraphicalFit early = model.fit(solver, EXACT.withMaxIterations(limit));
            assertEquals(Status.ITERATION_LIMIT, early.status());
            assertTrue(early.objective() > optimum && early.objective() - optimum <= early.dualityGap());
        }
    }

    @Test
    void weightsForbidAndFreeEdges() {
        double[][] weights = new double[3][3];
        weights[0][2] = 1e6;
        weights[2][0] = 1e6;
        double[][] full = {{1, 0.5, 0.7}, {0.5, 1, 0.4}, {0.7, 0.4, 1}};
        GraphicalFit fit = GraphicalLasso.of(full).nu(1).weights(weights).fit(solver, EXACT);
        double[][] chain = {{1, 0.5, 0.2}, {0.5, 1, 0.4}, {0.2, 0.4, 1}};
        assertClose(chain, MatrixUtils.inverse(Matrices.precision(fit)).getData(), 1e-5);
        assertEquals(List.of("0-1", "1-2"), Matrices.pairs(fit));
    }

    @Test
    void aWarmStartSurvivesAChangeOfComponents() {
        GraphicalLasso model = GraphicalLasso.of(c);
        GraphicalFit previous = model.nu(5).fit(solver);
        for (double nu : new double[] {0.35, 0.1, 0.3}) {
            previous = model.nu(nu).fit(solver, EXACT.withWarmStart(previous.warmStart()));
            assertClose(model.nu(nu).fit(solver, EXACT).sparse(), previous.sparse(), 1e-5);
        }
        Settings again = Settings.defaults().withWarmStart(previous.warmStart());
        assertEquals(1, model.nu(0.3).fit(solver, again).iterations());
        assertRefused(() -> GraphicalLasso.of(new double[][] {{1}}).nu(1).fit(solver, again), "warm start");
    }

    @Test
    void thePlainIterationReachesTheSameAnswer() {
        GraphicalLasso model = GraphicalLasso.of(c).nu(0.1);
        GraphicalFit plain = model.fit(solver, Settings.paper(1, 0.8, 0.8, 0, 0));
        assertEquals(Status.SOLVED, plain.status());
        assertEquals(model.fit(solver).objective(), plain.objective(), 1e-6 * c.length);
    }

    @Test
    void aListenerCancels() {
        Settings settings = Settings.defaults().withListener(progress -> progress.iteration() < 2);
        GraphicalFit fit = GraphicalLasso.of(c).nu(0.05).fit(solver, settings);
        assertEquals(Status.CANCELLED, fit.status());
        assertEquals(2, fit.iterations());
    }

    @Test
    void mistakesAreNamed() {
        assertRefused(() -> GraphicalLasso.of(c).fit(solver), "nu is not set");
        assertRefused(() -> GraphicalLasso.of(c).nu(-1), "nu");
        assertRefused(() -> GraphicalLasso.of(c).names(List.of("a")), "1 names for 24 variables");
        assertRefused(
                () -> GraphicalLasso.of(new double[][] {{-1}})
                        .nu(2)
                        .names(List.of("a"))
                        .fit(solver),
                "variance of variable 'a'");
    }
}
