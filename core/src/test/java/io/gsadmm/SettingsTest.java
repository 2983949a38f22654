package io.gsadmm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.function.Functions;
import io.gsadmm.linear.LinearMap;
import io.gsadmm.serial.SerialSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingsTest {
    private static Problem problem(int p, int q) {
        Problem.Builder builder = Problem.builder(2).c(1, 2);
        for (int i = 0; i < p; i++) {
            builder.x(Functions.elasticNet(0, 1), LinearMap.identity(2));
        }
        for (int j = 0; j < q; j++) {
            builder.y(Functions.elasticNet(0, 1), LinearMap.identity(2));
        }
        return builder.build();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "2; 2; -0.5; 0.5; 2; 2; tau + s > 0 fails",
                "2; 2; NaN; 0.5; 2; 2; tau + s > 0 fails",
                "2; 2; 1; 1; 2; 2; 1 + tau + s - tau^2 - s^2 - tau s > 0 fails",
                "3; 2; 0.9; 1.09; 2; 2; sigma1 > p - 1 fails",
                "2; 3; 0.9; 1.09; 2; 0; sigma2 > q - 1 fails",
                "1; 1; 1.2; 0.3; 0; 0; |tau| < 1 fails",
                "1; 1; 0.5; 0.5; -1; 0; sigma1"
            })
    void aRefusalNamesTheInequality(int p, int q, double tau, double s, double sigma1, double sigma2, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SerialSolver.create().solve(problem(p, q), Settings.paper(1, tau, s, sigma1, sigma2)))
                .withMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"2, 1, 1.5, 0", "1, 2, 0, 1.5", "1, 1, 0, 0", "3, 2, 2.01, 1.01"})
    void aLoneBlockNeedsNoProximalTerm(int p, int q, double sigma1, double sigma2) {
        Result result = SerialSolver.create().solve(problem(p, q), Settings.paper(1, 0.8, 0.9, sigma1, sigma2));
        assertThat(result.status()).isEqualTo(Status.SOLVED);
        assertThat(result.block(0)).containsExactly(new double[] {1.0 / (p + q), 2.0 / (p + q)}, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
    void badNumbersAreNamed(double value) {
        Settings settings = Settings.defaults();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> settings.withBeta(value))
                .withMessageContaining("beta");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> settings.withTolerance(value))
                .withMessageContaining("tolerance");
    }

    @Test
    void aChangeLeavesTheOriginalAlone() {
        Settings original = Settings.defaults().withMaxIterations(5);
        assertThat(original.withMaxIterations(7).maxIterations()).isEqualTo(7);
        assertThat(original.maxIterations()).isEqualTo(5);
    }

    @Test
    void thePapersIterationGoesOnExactlyFromAWarmStart() {
        Settings paper = Settings.paper(0.7, 0.9, 1.09, 2.5, 1.5).withTolerance(1e-14);
        Solver solver = SerialSolver.create();
        Result first = solver.solve(problem(3, 2), paper.withMaxIterations(4));
        Result resumed = solver.solve(problem(3, 2), paper.withMaxIterations(3).withWarmStart(first.warmStart()));
        Result straight = solver.solve(problem(3, 2), paper.withMaxIterations(7));
        assertThat(straight.status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(resumed.block(4)).containsExactly(straight.block(4));
        assertThat(resumed.multiplier()).containsExactly(straight.multiplier());
    }

    @Test
    void aWarmStartOfAnotherShapeIsRefused() {
        Settings settings = Settings.defaults()
                .withWarmStart(SerialSolver.create().solve(problem(1, 1)).warmStart());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SerialSolver.create().solve(problem(2, 1), settings))
                .withMessageContaining("the warm start has 2 blocks, but the problem has 3");
    }
}
