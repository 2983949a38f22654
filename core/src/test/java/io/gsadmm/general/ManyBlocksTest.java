package io.gsadmm.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Status;
import io.gsadmm.function.Functions;
import io.gsadmm.function.Sets;
import io.gsadmm.function.Wrappers;
import io.gsadmm.linear.LinearMap;
import io.gsadmm.serial.SerialSolver;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Vehicles that each choose a point of a simplex, with small prices of their own, against a cost of the total load. */
class ManyBlocksTest {
    private static final int HOURS = 24;

    private static void solve(int p, double curvature, boolean finish) {
        Random random = new Random(p);
        LinearMap hours = LinearMap.identity(HOURS);
        double[][] prices = new double[p][];
        Problem.Builder builder = Problem.builder(HOURS);
        for (int i = 0; i < p; i++) {
            prices[i] = random.doubles(HOURS, 0, 0.1).toArray();
            builder.x(Wrappers.plusLinear(Sets.simplex(1), prices[i]), hours);
        }
        builder.y(Functions.sumOfSquares(curvature), hours.negate());
        Result result =
                SerialSolver.create().solve(builder.build(), Settings.defaults().withFinish(finish));
        assertThat(result.status()).isEqualTo(Status.SOLVED);
        assertThat(result.iterations()).isLessThanOrEqualTo(500);
        double[] lambda = result.multiplier();
        double bound = -Draws.dot(lambda, lambda) / (4 * curvature);
        for (double[] price : prices) {
            bound += IntStream.range(0, HOURS)
                    .mapToDouble(h -> price[h] - lambda[h])
                    .min()
                    .orElseThrow();
        }
        assertThat(result.objective()).isCloseTo(bound, within(1e-5 * bound));
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 100, 1000})
    void iterationsDoNotGrowWithTheBlocks(int p) {
        solve(p, 0.5, true);
        solve(p, 5.0 / p, true);
    }

    @Test
    @Tag("slow")
    void tenThousandBlocksNeedNoFinish() {
        solve(10_000, 0.5, true);
        solve(10_000, 5e-4, false);
    }
}
