package io.gsadmm.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.ConvexFunction;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Status;
import io.gsadmm.WarmStart;
import io.gsadmm.function.Functions;
import io.gsadmm.function.Sets;
import io.gsadmm.function.Wrappers;
import io.gsadmm.linear.LinearMap;
import io.gsadmm.serial.SerialSolver;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutcomeTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    private static Result solve(Problem problem) {
        return SerialSolver.create().solve(problem, Settings.defaults().withMaxIterations(20_000));
    }

    /** Minimise f(x) subject to lower <= A x <= upper. */
    private static Problem ranged(ConvexFunction f, double[][] a, double[] lower, double[] upper) {
        return Problem.builder(a.length)
                .x(f, LinearMap.dense(a))
                .y(Sets.box(lower, upper), LinearMap.identity(a.length).negate())
                .build();
    }

    private static Problem equal(ConvexFunction f, ConvexFunction g, int n) {
        return Problem.builder(n)
                .x(f, LinearMap.identity(n))
                .y(g, LinearMap.identity(n).negate())
                .build();
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1e6, 1", "1e-6, 1", "1, 1e6", "1, 1e-6", "1e8, 1e-4"})
    void contradictoryInequalitiesAreInfeasibleAtAnyScale(double cost, double size) {
        for (int seed = 0; seed < 5; seed++) {
            Random random = new Random(seed);
            double[][] a = Draws.gaussian(random, 12, 6);
            a[11] = Draws.vector(6, j -> a[0][j] + a[1][j] + a[2][j]);
            double[] lower = Draws.vector(12, i -> i == 11 ? 3.1 * size : -INFINITY);
            double[] upper = Draws.vector(12, i -> i == 11 ? INFINITY : size);
            ConvexFunction f = Wrappers.scale(
                    Functions.leastSquares(Draws.gaussian(random, 4, 6), Draws.gaussian(random, 4)), cost);
            assertThat(solve(ranged(f, a, lower, upper)).status())
                    .as("seed %d", seed)
                    .isEqualTo(Status.INFEASIBLE);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-8, 1, 1e8})
    void setsThatDoNotMeetAreInfeasible(double size) {
        Problem apart = equal(Sets.l2Ball(size), Sets.box(size, 2 * size), 3);
        assertThat(solve(apart).status()).isEqualTo(Status.INFEASIBLE);

        Problem linearised = Problem.builder(2)
                .x(Sets.nonNegative(), LinearMap.dense(new double[][] {{1, 2, 3}, {1, -1, 0}}))
                .c(-size, size)
                .build();
        assertThat(solve(linearised).status()).isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void inconsistentEquationsAreInfeasible() {
        LinearMap dependent = LinearMap.dense(new double[][] {{1, 1}, {2, 2}});
        LinearMap emptyRow = LinearMap.dense(new double[][] {{1, 1}, {0, 0}});
        for (LinearMap map : List.of(dependent, emptyRow)) {
            for (ConvexFunction f : List.of(Functions.zero(), Functions.l1(1))) {
                assertThat(solve(Problem.builder(2).x(f, map).c(1, 3).build()).status())
                        .isEqualTo(Status.INFEASIBLE);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1e6, 1", "1e-6, 1", "1, 1e6", "1, 1e-6"})
    void aFallingRayIsUnboundedAtAnyScale(double cost, double size) {
        for (int seed = 0; seed < 5; seed++) {
            Random random = new Random(seed);
            double[] ray = Draws.gaussian(random, 6);
            double[][] a = Draws.gaussian(random, 10, 6);
            double[] lower = Draws.vector(10, i -> Draws.dot(a[i], ray) > 0 ? -size : -INFINITY);
            double[] upper = Draws.vector(10, i -> Draws.dot(a[i], ray) > 0 ? INFINITY : size);
            double[][] flat = Draws.gaussian(random, 3, 6);
            Arrays.setAll(flat, i -> {
                double along = Draws.dot(flat[i], ray) / Draws.dot(ray, ray);
                return Draws.vector(6, j -> Math.sqrt(cost / size) * (flat[i][j] - along * ray[j]));
            });
            double[] q = Draws.vector(6, j -> -cost * ray[j]);
            for (ConvexFunction f : List.of(Functions.linear(q), Functions.quadratic(Draws.gram(flat), q))) {
                assertThat(solve(ranged(f, a, lower, upper)).status())
                        .as("seed %d", seed)
                        .isEqualTo(Status.UNBOUNDED);
            }
        }
    }

    @Test
    void aSlopeThatOutweighsANormIsUnbounded() {
        assertThat(solve(equal(Functions.linear(new double[] {2, 0.5}), Functions.l1(1), 2))
                        .status())
                .isEqualTo(Status.UNBOUNDED);
        assertThat(solve(equal(Functions.linear(new double[] {0.9, 0.5}), Functions.l1(1), 2))
                        .status())
                .isEqualTo(Status.SOLVED);
    }

    @Test
    void aRayInTheNullSpaceOfAMapIsUnbounded() {
        LinearMap map = LinearMap.dense(new double[][] {{1, -1, 0}});
        for (double[] q : new double[][] {{-1, 0, 0}, {1, -1, 1}}) {
            ConvexFunction f = Functions.linear(q);
            assertThat(solve(Problem.builder(1).x(f, map).c(1).build()).status())
                    .isEqualTo(Status.UNBOUNDED);
        }
        ConvexFunction f = Wrappers.restrict(Functions.linear(new double[] {-1, 0, 0}), 0, INFINITY);
        assertThat(solve(Problem.builder(1).x(f, map).c(1).build()).status()).isEqualTo(Status.UNBOUNDED);
    }

    @Test
    void anInfeasibleProblemWithARayIsNeverSolved() {
        double[][] a = {{1, 0}, {1, 0}, {0, 1}};
        Problem problem =
                ranged(Functions.linear(new double[] {0, -1}), a, new double[] {1, -INFINITY, 0}, new double[] {
                    INFINITY, 0, INFINITY
                });
        assertThat(solve(problem).status()).isIn(Status.INFEASIBLE, Status.UNBOUNDED);
    }

    @ParameterizedTest
    @CsvSource({"1e6, 1", "1e6, 1e6", "1e-6, 1e6", "1e12, 1e-6", "1, 1e9", "1e-9, 1e-9"})
    void largeCostsOrFarBoundsAreSolved(double cost, double size) {
        // The optimum is the vertex (1.6, 1.2) times the size.
        double[][] a = {{1, 2}, {3, 1}, {1, 0}, {0, 1}};
        Problem problem = ranged(
                Functions.linear(new double[] {-cost, -cost}),
                a,
                new double[] {-INFINITY, -INFINITY, 0, 0},
                new double[] {4 * size, 6 * size, INFINITY, INFINITY});
        Result result = solve(problem);
        assertThat(result.status()).isEqualTo(Status.SOLVED);
        assertThat(result.objective() / cost / size).isCloseTo(-2.8, within(1e-4));

        Settings stiff = Settings.paper(1, 0.8, 0.8, 0, 0).withMaxIterations(2000);
        assertThat(SerialSolver.create().solve(problem, stiff).status()).isIn(Status.SOLVED, Status.ITERATION_LIMIT);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-10, 1, 1e10})
    void solvedMeansTheSameAtAnyScale(double size) {
        double[] b = {3 * size, -0.5 * size, -2 * size};
        Result result = solve(equal(Functions.leastSquares(LinearMap.identity(3), b), Functions.l1(size), 3));
        assertThat(result.status()).isEqualTo(Status.SOLVED);
        assertThat(result.block(1)).containsExactly(new double[] {2 * size, 0, -size}, within(1e-5 * size));
    }

    @Test
    void solutionsAndMultipliersOfZeroAreReached() {
        Random random = new Random(1);
        ConvexFunction loss = Functions.leastSquares(Draws.gaussian(random, 20, 5), Draws.gaussian(random, 20));
        Result zeroPoint = solve(equal(loss, Functions.l1(1e3), 5));
        assertThat(zeroPoint.status()).isEqualTo(Status.SOLVED);
        assertThat(zeroPoint.block(1)).containsOnly(0);

        Result zeroMultiplier = solve(equal(Sets.l2Ball(2), Sets.box(1, 5), 3));
        assertThat(zeroMultiplier.status()).isEqualTo(Status.SOLVED);
        assertThat(zeroMultiplier.objective()).isZero();

        double[] ones = {1, 1};
        ConvexFunction bowl = Functions.quadratic(new double[][] {{2, 1}, {1, 2}}, new double[2]);
        Result both = SerialSolver.create()
                .solve(
                        equal(bowl, bowl, 2),
                        Settings.defaults().withWarmStart(WarmStart.of(List.of(ones, ones), ones)));
        assertThat(both.status()).isEqualTo(Status.SOLVED);
        assertThat(Draws.largest(both.block(0))).isLessThan(1e-9);
    }

    @Test
    void reportedResidualsAreThoseOfTheOriginalProblem() {
        double[][] p = {{2, 1}, {1, 3}};
        double[] q = {1, -1};
        LinearMap a = LinearMap.dense(new double[][] {{1e3, 2e3}, {1e-3, -1e-3}, {1, 1}});
        double[] w = {1e-6, 1e6, 1};
        Problem problem = Problem.builder(3)
                .x(Functions.quadratic(p, q), a)
                .y(Functions.quadratic(LinearMap.diagonal(w), new double[3]), LinearMap.identity(3))
                .c(1e3, 1e-3, 1)
                .build();
        Result result = SerialSolver.create().solve(problem, Settings.defaults().withMaxIterations(2));
        double[] y = result.block(1);
        double[] lambda = result.multiplier();
        double[] ax = Draws.times(a, result.block(0));
        double[] r = Draws.vector(3, i -> ax[i] + y[i] - problem.c()[i]);
        double[] px = Draws.times(LinearMap.dense(p), result.block(0));
        double[] dx = Draws.minus(Draws.vector(2, j -> px[j] + q[j]), Draws.transposeTimes(a, lambda));
        double[] dy = Draws.vector(3, i -> w[i] * y[i] - lambda[i]);
        assertThat(result.primalResidual() / Math.sqrt(Draws.dot(r, r))).isCloseTo(1, within(1e-9));
        assertThat(result.dualResidual() / Math.sqrt(Draws.dot(dx, dx) + Draws.dot(dy, dy)))
                .isCloseTo(1, within(1e-9));
    }
}
