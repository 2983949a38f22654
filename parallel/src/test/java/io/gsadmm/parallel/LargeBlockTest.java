package io.gsadmm.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.Block;
import io.gsadmm.PreparedProblem;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.function.Functions;
import io.gsadmm.function.Sets;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.operator.Banded;
import io.gsadmm.internal.algebra.operator.Magnitudes;
import io.gsadmm.internal.algebra.operator.Operator;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.linear.LinearMap;
import io.gsadmm.serial.SerialSolver;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A block whose map is large enough for threads to share its products. */
class LargeBlockTest {
    /** Rows of very different lengths, some empty, or full ones if {@code filled} is 1. */
    private static double[][] matrix(int rows, int columns, double filled) {
        Random random = new Random(rows);
        double[][] a = new double[rows][columns];
        for (double[] row : a) {
            double share = filled == 1 ? 1 : 2 * filled * random.nextDouble();
            Arrays.setAll(row, j -> random.nextDouble() < share ? random.nextGaussian() : 0);
        }
        return a;
    }

    @ParameterizedTest
    @CsvSource({"1003,70,1", "21,4001,1", "9005,60,0.05", "1001,400,0.1", "3001,1500,0.002"})
    void bandsGiveTheWholeProducts(int rows, int columns, double filled) {
        double[][] a = matrix(rows, columns, filled);
        double[] x = new Random(1).doubles(columns, -1, 1).toArray();
        double[] y = new Random(2).doubles(rows, -1, 1).toArray();
        double[] image = Vectors.of(rows, i -> Double.NaN);
        double[] pull = Vectors.of(columns, j -> Double.NaN);

        try (Solver solver = ParallelSolver.withThreads(3)) {
            LinearMap map = Banded.of(Operator.of(LinearMap.dense(a)), 64, solver);
            assertThat(map).isInstanceOf(Banded.class);

            map.apply(x, image);
            assertSums(image, columns, (i, j) -> a[i][j] * x[j]);
            map.applyTranspose(y, pull);
            assertSums(pull, rows, (j, i) -> a[i][j] * y[i]);
            Magnitudes.ofRows(map, x, image);
            assertSums(image, columns, (i, j) -> Math.abs(a[i][j] * x[j]));
            Magnitudes.ofColumns(map, y, pull);
            assertSums(pull, rows, (j, i) -> Math.abs(a[i][j] * y[i]));
        }
    }

    private static void assertSums(double[] sums, int terms, Packed.Entries term) {
        assertThat(sums)
                .containsExactly(
                        Vectors.of(sums.length, i -> Vectors.sum(Vectors.of(terms, k -> term.at(i, k)))), within(1e-9));
    }

    /** Many blocks are each drawn to a centre, and must agree with one shared block. */
    private static Problem consensus(double[][] centres) {
        int size = centres[0].length;
        Problem.Builder builder = Problem.builder(centres.length * size);
        for (int i = 0; i < centres.length; i++) {
            builder.x(Block.of(Functions.sumOfSquares(1), LinearMap.identity(size))
                    .atRow(i * size));
        }
        return builder.y(Sets.nonNegative(), LinearMap.stackedIdentity(size, centres.length))
                .c(Arrays.stream(centres).flatMapToDouble(Arrays::stream).toArray())
                .build();
    }

    @Test
    void aSharedBlockFindsTheClippedMeanWithTheSameBits() {
        double[][] centres = matrix(200, 150, 1);
        Problem problem = consensus(centres);
        Settings settings = Settings.defaults().withFinish(false).withTolerance(1e-9);

        try (Solver solver = ParallelSolver.withThreads(7)) {
            Result result = solver.solve(problem, settings);

            assertThat(result.status()).isEqualTo(Status.SOLVED);
            assertThat(result.block(200))
                    .containsExactly(
                            Vectors.of(150, j -> Math.max(0, Vectors.sum(Vectors.of(200, i -> centres[i][j])) / 200)),
                            within(1e-7));
            assertThat(result.multiplier())
                    .isEqualTo(SerialSolver.create().solve(problem, settings).multiplier());
        }
    }

    @Test
    void aResultKeepsItsValuesWhenTheProblemIsSolvedAgain() {
        Problem problem = consensus(matrix(3, 4, 1));
        try (Solver solver = ParallelSolver.withThreads(2);
                PreparedProblem prepared = solver.prepare(problem, Settings.defaults())) {
            Result first = prepared.solve();
            List<double[]> before = List.of(first.block(0), first.block(3), first.multiplier());

            Result second = prepared.setC(Vectors.of(12, i -> i)).solve();

            assertThat(second.block(3)).containsExactly(new double[] {4, 5, 6, 7}, within(1e-4));
            assertThat(List.of(first.block(0), first.block(3), first.multiplier()))
                    .containsExactlyElementsOf(before);
        }
    }
}
