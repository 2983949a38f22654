package io.gsadmm.openblas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.Backend;
import io.gsadmm.ConvexFunction;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.internal.tasks.Resources;
import io.gsadmm.model.graphical.GraphicalFit;
import io.gsadmm.model.graphical.Grouping;
import io.gsadmm.model.graphical.LatentGraphicalLasso;
import io.gsadmm.model.graphical.internal.GraphicalBlocks;
import io.gsadmm.model.graphical.internal.Standardised;
import io.gsadmm.serial.SerialSolver;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The proxes that reuse eigenvectors, beside those that decompose every time. */
class InexactProxTest {
    private static final int N = 140;
    private static final double STEP = 10;

    private final Standardised data =
            new Standardised(Samples.correlation(N, 5), (i, j) -> 0.1, 1, Vectors.of(N, i -> 1), SerialSolver.create());

    private static double[] noise(long seed) {
        double[][] entries = Samples.gaussian(N, N, seed);
        return Packed.of(N, (i, j) -> entries[i][j] / Math.sqrt(N));
    }

    /** Relative errors along a sequence that converges to {@code limit}, apart from a jump at call 20. */
    private static double[] errors(
            Backend backend, Function<Settings, ConvexFunction> block, double[] limit, double[] jump) {
        try (Resources context = new Resources(SerialSolver.create(backend))) {
            ConvexFunction tracked =
                    block.apply(Settings.defaults().withTolerance(1e-14)).bind(context);
            ConvexFunction exact =
                    block.apply(Settings.defaults().withAcceleration(false)).bind(context);
            double[] found = new double[limit.length];
            double[] expected = new double[limit.length];
            double[] errors = new double[45];
            for (int k = 0; k < errors.length; k++) {
                double[] v = limit.clone();
                Vectors.addMultiple(Math.pow(0.6, k), noise(k), v, v.length);
                Vectors.addMultiple(k < 20 ? 0 : 1, jump, v, v.length);
                tracked.prox(v, STEP, found);
                exact.prox(v, STEP, expected);
                errors[k] = Math.sqrt(Vectors.squaredDistance(found, expected, 0, v.length)) / Vectors.norm(expected);
            }
            return errors;
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"OPENBLAS", "COMMONS_MATH"})
    void theLogDetErrorFallsWithTheSteps(Backend backend) {
        double[] errors = errors(
                backend, settings -> GraphicalBlocks.precision(data, settings), Packed.diagonal(N, i -> 1), noise(99));
        for (int k = 0; k < errors.length; k++) {
            assertThat(errors[k]).as("call %d", k).isLessThan(k == 20 ? 0.01 : 0.1 * Math.pow(0.6, k) + 1e-12);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"OPENBLAS", "COMMONS_MATH"})
    void aPositiveEigenvalueOutsideTheSubspaceIsFound(Backend backend) {
        double[] limit = Packed.diagonal(N, i -> i < 3 ? 3 * STEP : -STEP * i / N);
        double[] jump = Packed.diagonal(N, i -> i == N - 1 ? 2.1 * STEP : 0);
        double[] errors = errors(backend, settings -> GraphicalBlocks.lowRank(data, settings), limit, jump);
        assertThat(errors[19]).isLessThan(1e-4);
        assertThat(errors[errors.length - 1]).isLessThan(1e-8);
    }

    @ParameterizedTest
    @EnumSource
    void everyCertificateBracketsTheOptimum(Grouping grouping) {
        LatentGraphicalLasso model = Samples.latent(60, 7).grouping(grouping);
        Solver solver = SerialSolver.create(Backend.OPENBLAS);
        GraphicalFit exact =
                model.fit(solver, Settings.defaults().withAcceleration(false).withTolerance(1e-11));
        GraphicalFit fast = model.fit(solver, Settings.defaults().withTolerance(1e-11));
        assertThat(List.of(exact.status(), fast.status())).containsOnly(Status.SOLVED);
        assertThat(fast.objective()).isCloseTo(exact.objective(), within(1e-9));
        assertThat(fast.rank()).isEqualTo(exact.rank());
        for (int limit = 1; limit < 25; limit++) {
            GraphicalFit early = model.fit(solver, Settings.defaults().withMaxIterations(limit));
            assertThat(early.objective()).isGreaterThan(exact.objective() - 1e-9);
            assertThat(early.dualityGap()).isGreaterThanOrEqualTo(early.objective() - exact.objective() - 1e-9);
        }
    }
}
