package io.gsadmm.model.graphical;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.serial.SerialSolver;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The finishes, beside GS-ADMM alone with whole decompositions. */
class GraphicalFinishTest {
    private static final Settings REFERENCE =
            Settings.defaults().withFinish(false).withAcceleration(false).withTolerance(1e-13);

    private final Solver solver = SerialSolver.create();

    @ParameterizedTest
    @CsvSource({"50, 2, 200, 0.1", "60, 1, 30, 0.25", "45, 0, 100, 0.2"})
    void thePlainFinishLeavesNoFalseEdge(int n, int factors, int rows, double nu) {
        GraphicalLasso model = GraphicalLasso.of(Simulation.correlation(n, factors, rows, n))
                .nu(nu)
                .penalizeDiagonal(false);
        GraphicalFit reference = model.fit(solver, REFERENCE);
        GraphicalFit fit = model.fit(solver);
        assertEquals(Status.SOLVED, fit.status());
        assertEquals(0, reference.finishSteps());
        assertTrue(fit.finishSteps() > 0 && fit.finishSteps() < fit.iterations());
        assertEquals(Matrices.pairs(reference), Matrices.pairs(fit));
        assertEquals(reference.objective(), fit.objective(), 1e-8);
    }

    @Test
    void thePlainFinishKeepsUnpenalisedAndForbiddenEntries() {
        double[][] weights = new double[30][30];
        for (int i = 0; i < weights.length; i++) {
            int row = i;
            Arrays.setAll(weights[i], j -> Math.abs(row - j) == 1 ? 0 : (row + j) % 7 == 0 && row != j ? 1e9 : 1);
        }
        GraphicalLasso model =
                GraphicalLasso.of(Simulation.correlation(30, 1, 90, 3)).nu(0.15).weights(weights);
        GraphicalFit fit = model.fit(solver);
        assertTrue(fit.finishSteps() > 0);
        Matrices.assertClose(model.fit(solver, REFERENCE).sparse(), fit.sparse(), 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"20, 1, 0.12, 0.5, 1e-6", "60, 3, 0.08, 0.8, 1e-6", "60, 3, 0.08, 0.8, 1e-11", "48, 0, 0.15, 50, 1e-6"})
    void theLatentFinishReachesTheSameOptimum(int n, int factors, double nu, double mu, double tolerance) {
        double[][] c = Simulation.correlation(n, factors, 10 * n, n);
        LatentGraphicalLasso model = LatentGraphicalLasso.of(c).nu(nu).mu(mu);
        GraphicalFit reference = model.fit(solver, REFERENCE);
        GraphicalFit fit = model.fit(solver, Settings.defaults().withTolerance(tolerance));
        assertEquals(Status.SOLVED, fit.status());
        assertTrue(fit.finishSteps() > 0 && fit.finishSteps() < fit.iterations());
        assertEquals(reference.rank(), fit.rank());
        assertEquals(reference.objective(), fit.objective(), tolerance * n);
        double trace = MatrixUtils.createRealMatrix(fit.lowRank()).getTrace();
        assertEquals(
                Matrices.deviance(Matrices.precision(fit), c) + nu * Matrices.l1(fit.sparse()) + mu * trace,
                fit.objective(),
                1e-9);
    }

    @Test
    void aLimitWithinAFinishGivesTrueBoundsAndAStartToResumeFrom() {
        double[][] c = Simulation.correlation(44, 2, 150, 5);
        List<Function<Settings, GraphicalFit>> models = List.of(
                settings -> GraphicalLasso.of(c).nu(0.12).fit(solver, settings),
                settings -> LatentGraphicalLasso.of(c).nu(0.1).mu(0.8).fit(solver, settings));
        for (Function<Settings, GraphicalFit> model : models) {
            double optimum = model.apply(REFERENCE).objective();
            int iterations = model.apply(Settings.defaults()).iterations();
            for (int limit = 1; limit < iterations; limit++) {
                GraphicalFit early = model.apply(Settings.defaults().withMaxIterations(limit));
                assertEquals(limit, early.iterations());
                assertTrue(early.objective() >= optimum - 1e-9);
                assertTrue(early.dualityGap() >= early.objective() - optimum - 1e-9);
                GraphicalFit resumed = model.apply(Settings.defaults().withWarmStart(early.warmStart()));
                assertEquals(optimum, resumed.objective(), 1e-6 * c.length);
            }
        }
    }
}
