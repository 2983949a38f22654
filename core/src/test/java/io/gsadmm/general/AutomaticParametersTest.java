package io.gsadmm.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.Block;
import io.gsadmm.ConvexFunction;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Status;
import io.gsadmm.function.Functions;
import io.gsadmm.function.Sets;
import io.gsadmm.linear.LinearMap;
import io.gsadmm.serial.SerialSolver;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutomaticParametersTest {
    private static final int ROWS = 6400;
    private static final int FEATURES = 40;
    private static final double WEIGHT = 0.05 * ROWS;

    private static Result solved(Problem problem, Settings settings) {
        Result result = SerialSolver.create().solve(problem, settings);
        assertThat(result.status()).isEqualTo(Status.SOLVED);
        return result;
    }

    /** Solves one lasso by consensus, with features in units from 1 / spread to spread. Returns the iterations. */
    private static int lasso(long seed, int shards, double spread) {
        Random random = new Random(seed);
        double[] units = Draws.vector(FEATURES, j -> Math.pow(spread, random.nextDouble(-1, 1)));
        double[][] a = new double[ROWS][];
        Arrays.setAll(a, i -> Draws.vector(FEATURES, j -> units[j] * random.nextGaussian()));
        double[] truth = Draws.vector(FEATURES, j -> j % 5 == 0 ? random.nextGaussian() / units[j] : 0);
        double[] b = Draws.vector(ROWS, i -> Draws.dot(a[i], truth) + random.nextGaussian());
        Problem.Builder builder = Problem.builder(shards * FEATURES);
        for (int k = 0; k < shards; k++) {
            int from = k * ROWS / shards;
            int to = (k + 1) * ROWS / shards;
            ConvexFunction loss =
                    Functions.leastSquares(Arrays.copyOfRange(a, from, to), Arrays.copyOfRange(b, from, to));
            builder.x(Block.of(loss, LinearMap.identity(FEATURES)).atRow(k * FEATURES));
        }
        builder.y(
                Functions.l1(Draws.vector(FEATURES, j -> WEIGHT * units[j])),
                LinearMap.stackedIdentity(FEATURES, shards).negate());
        Result result = solved(builder.build(), Settings.defaults());

        double[] w = result.block(shards);
        LinearMap data = LinearMap.dense(a);
        double[] descent = Draws.transposeTimes(data, Draws.minus(b, Draws.times(data, w)));
        for (int j = 0; j < FEATURES; j++) {
            assertThat(descent[j] / units[j] / WEIGHT).isCloseTo(Math.signum(w[j]), within(w[j] == 0 ? 1 : 1e-3));
        }
        return result.iterations();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void sixtyFourShardsTakeAtMostTwiceTheIterationsOfTwo(long seed) {
        assertThat(lasso(seed, 64, 1)).isLessThanOrEqualTo(2 * lasso(seed, 2, 1));
    }

    @Test
    void theUnitsOfTheFeaturesHardlyChangeTheIterations() {
        assertThat(lasso(1, 8, 1e3)).isLessThanOrEqualTo(2 * lasso(1, 8, 1));
    }

    private static Problem againstABox(ConvexFunction f, int n, double bound) {
        return Problem.builder(n)
                .x(f, LinearMap.identity(n))
                .y(Sets.box(-bound, bound), LinearMap.identity(n).negate())
                .build();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4, 5})
    void anAcceleratedStepThatYieldsNanIsTakenBack(int badCall) {
        Random random = new Random(4);
        ConvexFunction loss = Functions.leastSquares(Draws.gaussian(random, 12, 8), Draws.gaussian(random, 12));
        AtomicInteger calls = new AtomicInteger();
        ConvexFunction fragile = new ConvexFunction() {
            @Override
            public double value(double[] x) {
                return loss.value(x);
            }

            @Override
            public void prox(double[] v, double step, double[] out) {
                loss.prox(v, step, out);
                out[0] = calls.incrementAndGet() == badCall ? Double.NaN : out[0];
            }
        };
        Settings settings = Settings.defaults().withAdaptivePenalty(false);
        Result result = solved(againstABox(fragile, 8, 10), settings);
        assertThat(calls.get()).isGreaterThan(result.iterations());
        assertThat(result.objective())
                .isCloseTo(solved(againstABox(loss, 8, 10), settings).objective(), within(1e-6));
    }

    @Test
    void stepsThatRepeatMakeASingularSystemAndDoNoHarm() {
        Problem slide = againstABox(Functions.linear(new double[] {1}), 1, 500);
        Result result = solved(slide, Settings.defaults().withAdaptivePenalty(false));
        assertThat(result.block(1)[0]).isCloseTo(-500, within(1e-3));
    }
}
