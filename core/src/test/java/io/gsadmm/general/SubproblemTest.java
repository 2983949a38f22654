package io.gsadmm.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.Block;
import io.gsadmm.BlockException;
import io.gsadmm.ConvexFunction;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Status;
import io.gsadmm.Subproblem;
import io.gsadmm.function.Functions;
import io.gsadmm.function.Sets;
import io.gsadmm.function.Wrappers;
import io.gsadmm.linear.LinearMap;
import io.gsadmm.serial.SerialSolver;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.OpenMapRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each way of solving a block, against closed forms and optimality conditions. */
class SubproblemTest {
    private static final Settings ONE_STEP = Settings.paper(1, 0.5, 0.5, 0, 0).withMaxIterations(1);

    private final Random random = new Random(3);

    private static Result solve(Problem problem, Settings settings) {
        return SerialSolver.create().solve(problem, settings);
    }

    private static Result solved(Problem problem) {
        Result result = solve(problem, Settings.defaults().withTolerance(1e-8));
        assertThat(result.status()).isEqualTo(Status.SOLVED);
        return result;
    }

    private LinearMap map(String kind, int rows, int columns) {
        return switch (kind) {
            case "identity" -> LinearMap.identity(columns);
            case "dense" -> LinearMap.dense(Draws.gaussian(random, rows, columns));
            case "free" -> Draws.matrixFree(map("dense", rows, columns));
            default -> sparse(kind, rows, columns);
        };
    }

    /** Three entries a row: anywhere, in a band, or in a band below one full row. */
    private LinearMap sparse(String kind, int rows, int columns) {
        int full = kind.equals("arrow") ? columns : 0;
        int[] row =
                IntStream.range(-full, 3 * rows).map(k -> Math.max(0, k / 3)).toArray();
        int[] column = IntStream.range(-full, 3 * rows)
                .map(k -> kind.equals("scattered")
                        ? random.nextInt(columns)
                        : Math.floorMod(k < 0 ? k : k / 3 + k % 3, columns))
                .toArray();
        return LinearMap.sparse(rows, columns, row, column, Draws.gaussian(random, row.length));
    }

    /** One step from 0 minimises |F x - b|^2 / 2 + |A x - c|^2 / 2, so the gradient of that vanishes. */
    @ParameterizedTest
    @CsvSource({
        "dense, 30, dense, 10, 20, 1e-12",
        "dense, 5, dense, 5, 20, 1e-8",
        "dense, 300, identity, 100, 100, 1e-12",
        "dense, 20, identity, 100, 100, 1e-12",
        "band, 400, band, 100, 300, 1e-6",
        "band, 100, arrow, 100, 3000, 1e-3",
        "scattered, 900, scattered, 900, 300, 1e-6",
        "scattered, 20000, identity, 5000, 5000, 1e-2",
        "free, 150, dense, 40, 100, 1e-2",
        "band, 30, free, 10, 20, 1e-12"
    })
    void aQuadraticStepIsExact(String fKind, int fRows, String aKind, int rows, int n, double error) {
        LinearMap f = map(fKind, fRows, n);
        LinearMap a = map(aKind, rows, n);
        double[] b = Draws.gaussian(random, fRows);
        double[] c = Draws.gaussian(random, rows);
        Problem problem =
                Problem.builder(rows).x(Functions.leastSquares(f, b), a).c(c).build();
        double[] x = solve(problem, ONE_STEP).block(0);
        double[] down = Draws.transposeTimes(f, Draws.minus(b, Draws.times(f, x)));
        double[] up = Draws.transposeTimes(a, Draws.minus(Draws.times(a, x), c));
        assertThat(Draws.largest(Draws.minus(up, down))).isLessThan(error * Draws.largest(Draws.transposeTimes(f, b)));
    }

    @ParameterizedTest
    @CsvSource({"dense, 20, 100", "dense, 80, 100", "band, 200, 500", "arrow, 500, 2000", "free, 40, 100"})
    void theShortestSolutionOfEquationsLiesInTheRowSpace(String kind, int rows, int n) {
        LinearMap a = map(kind, rows, n);
        double[] shortest = Draws.transposeTimes(a, Draws.gaussian(random, rows));
        Problem problem = Problem.builder(rows)
                .x(Functions.quadratic(LinearMap.identity(n), new double[n]), a)
                .c(Draws.times(a, shortest))
                .build();
        assertThat(solved(problem).block(0)).containsExactly(shortest, within(1e-4));
    }

    @Test
    void orthogonalColumnsGiveTheClosedFormInOneStep() {
        Problem stacked = Problem.builder(4)
                .x(Functions.l2Norm(2), LinearMap.stackedIdentity(2, 2))
                .c(2, 4, 4, 4)
                .build();
        assertThat(solve(stacked, ONE_STEP).block(0)).containsExactly(new double[] {2.4, 3.2}, within(1e-14));

        LinearMap rotated = LinearMap.dense(new double[][] {{1, 2}, {1, -2}});
        for (LinearMap map : List.of(rotated, Draws.matrixFree(rotated))) {
            Problem problem = Problem.builder(2).x(Functions.l1(1), map).c(5, 1).build();
            assertThat(solve(problem, ONE_STEP).block(0)).containsExactly(new double[] {2.5, 0.875}, within(1e-14));
        }
    }

    @ParameterizedTest
    @CsvSource({"dense", "free"})
    void basisPursuitRecoversASparseVectorWithExactZeros(String kind) {
        LinearMap a = map(kind, 40, 120);
        double[] sparse = Draws.vector(120, j -> j % 30 == 0 ? 1 + j / 30.0 : 0);
        double[] x = solved(Problem.builder(40)
                        .x(Functions.l1(1), a)
                        .c(Draws.times(a, sparse))
                        .build())
                .block(0);
        assertThat(x).containsExactly(sparse, within(1e-6));
        assertThat(Arrays.stream(x).filter(entry -> entry == 0).count()).isGreaterThan(100);
    }

    @Test
    void repeatedAndEmptyColumnsWork() {
        LinearMap map = LinearMap.dense(new double[][] {{1, 1, 0}, {2, 2, 0}});
        for (ConvexFunction f : List.of(Functions.zero(), Functions.l1(1), Functions.l2Norm(1))) {
            double[] x = solved(Problem.builder(2).x(f, map).c(3, 6).build()).block(0);
            assertThat(x[0] + x[1]).isCloseTo(3, within(1e-6));
            assertThat(x[2]).isZero();
        }
    }

    @Test
    void aBlockInNoRowIsMinimisedAlone() {
        LinearMap nothing = LinearMap.identity(2).times(0);
        Result result = solved(Problem.builder(2)
                .x(Functions.quadratic(new double[][] {{2, 1}, {1, 2}}, new double[] {-3, -3}), nothing)
                .x(Wrappers.shift(Functions.l1(1), 4), nothing)
                .y(Functions.l1(1), LinearMap.identity(2))
                .c(1, 2)
                .build());
        assertThat(result.block(0)).containsExactly(new double[] {1, 1}, within(1e-6));
        assertThat(result.block(1)).containsExactly(new double[] {4, 4}, within(1e-6));
    }

    @Test
    void wrappedQuadraticsAreStillSolvedExactly() {
        double[][] f = Draws.gaussian(random, 6, 4);
        double[] b = Draws.gaussian(random, 6);
        double[] offset = Draws.gaussian(random, 4);
        ConvexFunction wrapped =
                Wrappers.plusLinear(Wrappers.shift(Wrappers.scale(Functions.leastSquares(f, b), 3), offset), 0.5);
        LinearMap a = map("dense", 3, 4);
        double[] x = solve(Problem.builder(3).x(wrapped, a).build(), ONE_STEP).block(0);
        LinearMap data = LinearMap.dense(f);
        double[] fit = Draws.transposeTimes(data, Draws.minus(Draws.times(data, Draws.minus(x, offset)), b));
        double[] penalty = Draws.transposeTimes(a, Draws.times(a, x));
        assertThat(Draws.largest(Draws.vector(4, j -> 3 * fit[j] + 0.5 + penalty[j])))
                .isLessThan(1e-12);
    }

    @Test
    void aSuppliedSubproblemKeepsItsUnitsWhenItsRowsAreScaled() {
        Subproblem half = new Subproblem() {
            @Override
            public double value(double[] x) {
                return x[0] * x[0] / 2;
            }

            @Override
            public void solve(double[] target, double weight, double[] x) {
                x[0] = weight * (1e3 * target[0] + 2e3 * target[1]) / (1 + weight * 5e6);
            }
        };
        Result result = solved(Problem.builder(3)
                .x(Block.of(half, LinearMap.dense(new double[][] {{1e3}, {2e3}}))
                        .atRow(1))
                .y(Sets.nonNegative(), LinearMap.diagonal(1e-3, -1e3, -1e3))
                .c(1e-3, 2e3, 2e3)
                .build());
        assertThat(result.block(0)[0]).isCloseTo(2, within(1e-6));
        assertThat(result.multiplier()).containsExactly(new double[] {0, 2e-3, 0}, within(1e-8));
    }

    @Test
    void commonsMathMatricesAreAccepted() {
        RealMatrix row = new OpenMapRealMatrix(1, 2);
        row.setRow(0, new double[] {1, 1});
        Problem problem = Problem.builder(1)
                .x(
                        Functions.leastSquares(MatrixUtils.createRealIdentityMatrix(2), new ArrayRealVector(2, 1.0)),
                        LinearMap.of(row))
                .c(new ArrayRealVector(1, 4.0))
                .build();
        assertThat(solved(problem).block(0)).containsExactly(new double[] {2, 2}, within(1e-6));
    }

    @Test
    void blocksOnDisjointRowsOfFullHeightMapsNeedNoSigma() {
        Problem problem = Problem.builder(2)
                .x(Functions.l1(1), LinearMap.dense(new double[][] {{1}, {0}}))
                .x(Functions.l1(1), LinearMap.dense(new double[][] {{0}, {2}}))
                .c(3, 4)
                .build();
        assertThat(solve(problem, Settings.paper(1, 0.5, 0.5, 0, 0)).objective())
                .isCloseTo(5, within(1e-4));
    }

    @Test
    void aWrongTransposeIsNamed() {
        LinearMap wrong = new LinearMap() {
            @Override
            public int rows() {
                return 2;
            }

            @Override
            public int columns() {
                return 2;
            }

            @Override
            public void apply(double[] x, double[] out) {
                out[0] = x[0] + x[1];
                out[1] = x[1];
            }

            @Override
            public void applyTranspose(double[] y, double[] out) {
                apply(y, out);
            }
        };
        Problem problem = Problem.builder(2).x(Functions.l1(1), wrong).build();
        assertThatThrownBy(() -> solved(problem))
                .isInstanceOf(BlockException.class)
                .hasMessageContainingAll("'x1'", "not the transpose");
    }

    @Test
    void aProblemThatCannotFitIsRefusedWithItsMemory() {
        int rows = 2_000_000_000;
        for (LinearMap map : List.of(LinearMap.identity(rows), LinearMap.stackedIdentity(rows / 4, 4))) {
            Problem huge = Problem.builder(rows).x(Functions.l1(1), map).build();
            assertThatThrownBy(() -> solved(huge))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageMatching("the problem needs about \\d+\\.\\d+ GiB.*-Xmx");
        }
    }

    @Test
    void aMatrixThatIsNotSymmetricOrNotConvexIsRefused() {
        double[] q = new double[3];
        assertThatThrownBy(() -> Functions.quadratic(new double[][] {{1, 1, 0}, {0, 1, 0}, {0, 0, 1}}, q))
                .hasMessageContainingAll("symmetric", "P[1][0]");
        assertThatThrownBy(() -> Functions.quadratic(LinearMap.diagonal(1, -1, 1), q))
                .hasMessageContaining("P[1][1] is -1");
        for (int n : new int[] {3, 100}) {
            double[][] saddle = MatrixUtils.createRealIdentityMatrix(n).getData();
            for (int k = 0; k < 9; k++) {
                saddle[k / 3][k % 3] = k % 4 == 0 ? 1 : -0.6;
            }
            assertThatThrownBy(() -> Functions.quadratic(saddle, new double[n])).hasMessageContaining("not convex");
        }
    }
}
