package io.gsadmm.model.rpca;

import static org.apache.commons.math3.linear.MatrixUtils.createRealMatrix;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.model.SharedData;
import io.gsadmm.serial.SerialSolver;
import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RobustPcaTest {
    private final Solver solver = SerialSolver.create();

    /** Rank 2, with 3% of the entries far off. */
    private record Planted(double[][] lowRank, double[][] matrix) {
        static Planted of(int rows, int columns, double missing, double noise) {
            Random random = new Random(7);
            Planted planted = new Planted(new double[rows][columns], new double[rows][columns]);
            for (int i = 0; i < rows; i++) {
                double phase = 7 * random.nextDouble();
                for (int j = 0; j < columns; j++) {
                    planted.lowRank[i][j] = Math.sin(phase + j);
                    double error = noise * random.nextGaussian()
                            + (random.nextDouble() < 0.03 ? random.nextInt(2) * 20 - 10 : 0);
                    planted.matrix[i][j] = random.nextDouble() < missing ? Double.NaN : planted.lowRank[i][j] + error;
                }
            }
            return planted;
        }

        double error(RobustPcaFit fit) {
            RealMatrix truth = createRealMatrix(lowRank);
            return createRealMatrix(fit.lowRank()).subtract(truth).getFrobeniusNorm() / truth.getFrobeniusNorm();
        }
    }

    @ParameterizedTest
    @CsvSource({"80, 40, 0", "40, 80, 0", "80, 60, 0.15"})
    void thePlantedPartsAreRecovered(int rows, int columns, double missing) {
        Planted planted = Planted.of(rows, columns, missing, 0);
        RobustPcaFit fit = RobustPca.ofIncomplete(planted.matrix).fit(solver);
        assertThat(fit.status()).isEqualTo(Status.SOLVED);
        assertThat(fit.rank()).isEqualTo(2);
        assertThat(planted.error(fit)).isLessThan(1e-5);
        double[] values = new SingularValueDecomposition(createRealMatrix(planted.lowRank)).getSingularValues();
        assertThat(fit.singularValues()).containsExactly(Arrays.copyOf(values, 2), within(1e-3));
        double[][] sparse = fit.sparse();
        double outliers = 0;
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                double outlier = Double.isNaN(planted.matrix[i][j]) ? 0 : planted.matrix[i][j] - planted.lowRank[i][j];
                assertThat(sparse[i][j]).isCloseTo(outlier, within(1e-3));
                outliers += Math.abs(outlier);
            }
        }
        assertThat(fit.objective()).isCloseTo(values[0] + values[1] + fit.lambda() * outliers, withinPercentage(1e-4));
    }

    @Test
    void theNoiseBlockKeepsTheRankLow() {
        Planted planted = Planted.of(80, 40, 0, 0.05);
        RobustPca model = RobustPca.of(planted.matrix);
        RobustPcaFit fit = model.noise(0.06).fit(solver);
        assertThat(fit.status()).isEqualTo(Status.SOLVED);
        assertThat(fit.rank()).isEqualTo(2);
        assertThat(model.fit(solver).rank()).isGreaterThan(10);
        assertThat(planted.error(fit)).isLessThan(0.1);
        RealMatrix matrix = createRealMatrix(planted.matrix);
        RealMatrix noise = createRealMatrix(fit.noise());
        assertThat(noise.getFrobeniusNorm()).isCloseTo(0.06 * Math.sqrt(80 * 40), within(1e-9));
        RealMatrix sum = noise.add(createRealMatrix(fit.lowRank())).add(createRealMatrix(fit.sparse()));
        assertThat(sum.subtract(matrix).getFrobeniusNorm()).isLessThan(1e-6 * matrix.getFrobeniusNorm());
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0.2, 0", "0, 0.1", "0.2, 0.1"})
    void theGapBoundsTheErrorOfEveryIterate(double missing, double noise) {
        RobustPca model =
                RobustPca.ofIncomplete(Planted.of(25, 12, missing, 0.1).matrix).noise(noise);
        RobustPcaFit best = model.fit(solver, Settings.defaults().withTolerance(1e-9));
        assertThat(best.status()).isEqualTo(Status.SOLVED);
        for (int limit = 1; limit < 40; limit += 3) {
            RobustPcaFit fit = model.fit(solver, Settings.defaults().withMaxIterations(limit));
            assertThat(fit.objective() - best.objective()).isBetween(-best.dualityGap() - 1e-11, fit.dualityGap());
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1e200})
    void unitsDoNotMatter(double unit) {
        RealMatrix matrix = createRealMatrix(Planted.of(30, 20, 0, 0).matrix);
        RobustPcaFit fit = RobustPca.of(matrix.scalarMultiply(unit)).fit(solver);
        assertThat(fit.status()).isEqualTo(Status.SOLVED);
        assertThat(fit.objective() / unit)
                .isCloseTo(RobustPca.of(matrix).fit(solver).objective(), withinPercentage(1e-4));
    }

    @Test
    void aWarmStartGoesOnWithOrWithoutNoise() {
        RobustPca model = RobustPca.of(Planted.of(30, 20, 0, 0.05).matrix);
        RobustPcaFit cold = model.noise(0.05).fit(solver);
        Settings warm = Settings.defaults().withWarmStart(cold.warmStart());
        assertThat(model.noise(0.05).fit(solver, warm).iterations()).isLessThan(cold.iterations() / 2);
        assertThat(model.fit(solver, warm).objective())
                .isCloseTo(model.fit(solver).objective(), withinPercentage(1e-4));
    }

    @Test
    void degenerateMatricesMatchTheirClosedForms() {
        RobustPca row = RobustPca.of(new double[][] {{3, -4}});
        hasOptimum(RobustPca.of(new double[3][2]), 0, 0);
        hasOptimum(row.lambda(0.1), 0.7, 0);
        hasOptimum(row.lambda(2), 5, 1);
        hasOptimum(row.lambda(2).noise(Math.sqrt(2)), 3, 1);
        hasOptimum(row.noise(100), 0, 0);
        hasOptimum(
                RobustPca.ofIncomplete(new double[][] {{3, -4}, {Double.NaN, Double.NaN}})
                        .lambda(2),
                5,
                1);
    }

    private void hasOptimum(RobustPca model, double optimum, int rank) {
        RobustPcaFit fit = model.fit(solver);
        assertThat(fit.status()).isEqualTo(Status.SOLVED);
        assertThat(fit.objective()).isCloseTo(optimum, within(1e-6 * optimum));
        assertThat(fit.rank()).isEqualTo(rank);
    }

    @Test
    void badInputIsRefusedByName() {
        RobustPca model = RobustPca.of(new double[][] {{1, 2}});
        refuses("matrix[0][1] must be finite", () -> RobustPca.of(new double[][] {{1, Double.NaN}}));
        refuses("finite or NaN", () -> RobustPca.ofIncomplete(new double[][] {{Double.NEGATIVE_INFINITY}}));
        refuses("every entry", () -> RobustPca.ofIncomplete(new double[][] {{Double.NaN}}));
        refuses("ragged", () -> RobustPca.ofIncomplete(new double[][] {{1}, {1, 2}}));
        refuses("empty", () -> RobustPca.ofIncomplete(new double[0][]));
        refuses("lambda must be positive", () -> model.lambda(0));
        refuses("noise must be", () -> model.noise(-1));
        Settings other = Settings.defaults().withWarmStart(model.fit(solver).warmStart());
        refuses(
                "the warm start is not from",
                () -> RobustPca.of(new double[2][2]).fit(solver, other));
    }

    private static void refuses(String message, ThrowingCallable call) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
    }

    /** In the tests' heap of 2 GiB; a square matrix on the long side would take 75. */
    @Tag("slow")
    @Test
    void aTallMatrixNeedsMemoryInProportion() {
        Planted planted = Planted.of(100_000, 50, 0, 0);
        RobustPcaFit fit = RobustPca.of(planted.matrix).fit(solver);
        assertThat(fit.status()).isEqualTo(Status.SOLVED);
        assertThat(planted.error(fit)).isLessThan(1e-4);
    }

    @Tag("shared")
    @Test
    void theEscalatorVideoMeetsItsReferenceOptimum() {
        RobustPcaFit fit = RobustPca.of(SharedData.read("escalator_26x32.csv")).fit(solver);
        assertThat(fit.status()).isEqualTo(Status.SOLVED);
        assertThat(fit.objective()).isCloseTo(78231.865, withinPercentage(1e-4));
    }
}
