package io.gsadmm.model.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.model.SharedData;
import io.gsadmm.serial.SerialSolver;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RegressionTest {
    private final Solver solver = SerialSolver.create();

    /** Correlated features, off centre and in units from 1e-3 to 1e3; the classes are of unequal size. */
    private record Data(double[][] x, double[] y, Loss loss) {
        static Data of(int rows, int columns, Loss loss) {
            Random random = new Random(rows);
            double[][] x = new double[rows][columns];
            double[] y = new double[rows];
            for (int i = 0; i < rows; i++) {
                double common = random.nextGaussian();
                double[] z = IntStream.range(0, columns)
                        .mapToDouble(j -> common + random.nextGaussian())
                        .toArray();
                double score = 1 + 2 * z[0] - z[1] + z[2] / 2 + random.nextGaussian();
                y[i] = loss == Loss.SQUARED ? 3 * score : score > 0 ? 1 : 0;
                Arrays.setAll(x[i], j -> (z[j] + 5) * Math.pow(10, j % 7 - 3));
            }
            return new Data(x, y, loss);
        }

        Regression model() {
            return Regression.of(x, y).loss(loss).alpha(0.02);
        }
    }

    private static double[] column(double[][] x, int j) {
        return Arrays.stream(x).mapToDouble(row -> row[j]).toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "SQUARED, 200, 8, 1, 1", "SQUARED, 200, 8, 0.5, 7", "SQUARED, 200, 8, 0, 3", "SQUARED, 30, 60, 1, 2",
        "SQUARED, 20, 4, 1, 20", "LOGISTIC, 200, 8, 1, 1", "LOGISTIC, 200, 8, 0.5, 7", "LOGISTIC, 200, 8, 0, 3",
        "LOGISTIC, 30, 60, 1, 2", "LOGISTIC, 20, 4, 1, 20"
    })
    void theFitMeetsTheOptimalityConditions(Loss loss, int rows, int columns, double l1Ratio, int shards) {
        Data data = Data.of(rows, columns, loss);
        RegressionFit fit = data.model()
                .l1Ratio(l1Ratio)
                .shards(shards)
                .fit(solver, Settings.defaults().withTolerance(1e-11));
        assertThat(fit.status()).isEqualTo(Status.SOLVED);
        double[] residuals = IntStream.range(0, rows)
                .mapToDouble(i -> data.y[i] - fit.predict(data.x[i]))
                .toArray();
        assertThat(StatUtils.mean(residuals)).isCloseTo(0, within(1e-5));
        double objective = Arrays.stream(residuals)
                        .map(r -> loss == Loss.SQUARED ? r * r / 2 : -Math.log1p(-Math.abs(r)))
                        .sum()
                / rows;
        for (int j = 0; j < columns; j++) {
            double[] feature = column(data.x, j);
            double sd = Math.sqrt(StatUtils.populationVariance(feature));
            double w = sd * fit.coefficients()[j];
            double descent = IntStream.range(0, rows)
                            .mapToDouble(i -> residuals[i] * feature[i])
                            .sum()
                    / rows
                    / sd;
            assertThat(descent)
                    .isCloseTo(
                            0.02 * (l1Ratio * Math.signum(w) + (1 - l1Ratio) * w),
                            within(1e-4 + (w == 0 ? 0.02 * l1Ratio : 0)));
            objective += 0.02 * (l1Ratio * Math.abs(w) + (1 - l1Ratio) * w * w / 2);
        }
        assertThat(fit.objective()).isCloseTo(objective, withinPercentage(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"SQUARED, 1", "SQUARED, 0.3", "SQUARED, 0", "LOGISTIC, 1", "LOGISTIC, 0.3", "LOGISTIC, 0"})
    void theGapBoundsTheErrorOfEveryIterate(Loss loss, double l1Ratio) {
        Regression model = Data.of(200, 8, loss).model().l1Ratio(l1Ratio).shards(4);
        double optimum =
                model.fit(solver, Settings.defaults().withTolerance(1e-12)).objective();
        for (int limit = 1; limit <= 30; limit++) {
            RegressionFit fit = model.fit(solver, Settings.defaults().withMaxIterations(limit));
            assertThat(fit.objective() - optimum).isLessThanOrEqualTo(fit.dualityGap() + 1e-13);
            if (fit.status() == Status.SOLVED) {
                assertThat(fit.dualityGap()).isLessThanOrEqualTo(1e-6 * fit.objective());
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aWarmStartSavesIterationsWhateverItsShards(Loss loss) {
        Regression model = Data.of(400, 20, loss).model().shards(4);
        RegressionFit cold = model.fit(solver);
        assertThat(model.fit(solver, Settings.defaults().withWarmStart(cold.warmStart()))
                        .iterations())
                .isLessThan(4);
        RegressionFit warm = model.shards(1).fit(solver, Settings.defaults().withWarmStart(cold.warmStart()));
        assertThat(warm.iterations()).isLessThan(model.shards(1).fit(solver).iterations() / 2);
        assertThat(warm.objective()).isCloseTo(cold.objective(), withinPercentage(1e-4));
    }

    @ParameterizedTest
    @EnumSource
    void aHugePenaltyLeavesTheMeanResponse(Loss loss) {
        Data data = Data.of(100, 5, loss);
        RegressionFit fit = data.model().alpha(1e6).fit(solver);
        assertThat(fit.status()).isEqualTo(Status.SOLVED);
        assertThat(fit.coefficients()).containsOnly(0);
        assertThat(fit.predict(data.x[0])).isCloseTo(StatUtils.mean(data.y), within(1e-3));
    }

    @ParameterizedTest
    @CsvSource({"1", "7", "100"})
    void nearlySeparableClassesConvergeOnAnyNumberOfShards(int shards) {
        Random random = new Random(1);
        double[][] x = Stream.generate(() -> random.doubles(6, -1, 1).toArray())
                .limit(200)
                .toArray(double[][]::new);
        double[] y = Vectors.of(200, i -> x[i][0] + x[i][1] > 0 ? 1 : 0);
        double alpha = 1e-7;
        RegressionFit fit = Regression.of(x, y)
                .loss(Loss.LOGISTIC)
                .alpha(alpha)
                .shards(shards)
                .fit(solver, Settings.defaults().withMaxIterations(100));
        assertThat(fit.status()).isEqualTo(Status.SOLVED);
        for (int j = 0; j < 6; j++) {
            double[] feature = column(x, j);
            double descent = StatUtils.mean(Vectors.of(200, i -> (y[i] - fit.predict(x[i])) * feature[i]))
                    / Math.sqrt(StatUtils.populationVariance(feature));
            double sign = Math.signum(fit.coefficients()[j]);
            assertThat(descent / alpha).isCloseTo(sign, within(sign == 0 ? 1.001 : 0.001));
        }
    }

    /** The loss is then too small to be found from the normal equations. */
    @Test
    void anExactFitKeepsTheDigitsOfItsObjective() {
        double[][] x = {{1, 1}, {1, -1}, {-1, 1}, {-1, -1}};
        double alpha = 1e-9;
        RegressionFit fit = Regression.of(x, Vectors.of(4, i -> 0.3 * x[i][0] + 0.7 * x[i][1]))
                .alpha(alpha)
                .fit(solver);
        assertThat(fit.status()).isEqualTo(Status.SOLVED);
        assertThat(fit.objective()).isCloseTo(alpha - alpha * alpha, withinPercentage(1e-6));
    }

    @Test
    void constantAndDuplicateColumnsDoNotChangeTheOptimum() {
        Data data = Data.of(100, 3, Loss.SQUARED);
        double[][] padded = Arrays.stream(data.x)
                .map(r -> new double[] {r[0], r[1], r[2], r[0], 0.1})
                .toArray(double[][]::new);
        RegressionFit fit = Regression.of(padded, data.y).alpha(0.02).shards(3).fit(solver);
        assertThat(fit.status()).isEqualTo(Status.SOLVED);
        assertThat(fit.coefficients()[4]).isZero();
        assertThat(fit.objective()).isCloseTo(data.model().fit(solver).objective(), withinPercentage(1e-4));
    }

    @Test
    void aConstantResponseIsItsOwnIntercept() {
        RegressionFit fit = Regression.of(new double[][] {{1}, {2}}, new double[] {7, 7})
                .alpha(1)
                .fit(solver);
        assertThat(fit.status()).isEqualTo(Status.SOLVED);
        assertThat(new double[] {fit.intercept(), fit.coefficients()[0], fit.objective()})
                .containsExactly(7, 0, 0);
    }

    @Test
    void badInputIsRefusedByName() {
        double[][] x = {{1}, {2}, {4}};
        Regression model = Regression.of(x, new double[] {0, 1, 2});
        refuses(
                "features[1][0] must be finite",
                () -> Regression.of(new double[][] {{1}, {Double.NaN}}, new double[2]));
        refuses("response must have 3 entries", () -> Regression.of(x, new double[2]));
        refuses("alpha is not set", () -> model.fit(solver));
        refuses("alpha must be positive", () -> model.alpha(0));
        refuses("l1Ratio must be from 0 to 1", () -> model.l1Ratio(Double.NaN));
        refuses("shards must be from 1 to the number of rows, 3", () -> model.shards(4));
        refuses("has the value 2.0", () -> classify(x, 0, 1, 2));
        refuses("is 1.0 in every row", () -> classify(x, 1, 1, 1));
        refuses("both -1 and 0", () -> classify(x, -1, 0, 1));
        refuses("feature 0 runs from", () -> classify(new double[][] {{0}, {1e200}}, 0, 1));
        Settings other =
                Settings.defaults().withWarmStart(classify(x, -1, 1, -1).warmStart());
        refuses("the warm start is not from", () -> model.alpha(1).fit(solver, other));
    }

    private RegressionFit classify(double[][] x, double... labels) {
        return Regression.of(x, labels).loss(Loss.LOGISTIC).alpha(1).fit(solver);
    }

    private static void refuses(String message, ThrowingCallable call) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(message);
    }

    /** The optima are those of R's glmnet. */
    @Tag("shared")
    @ParameterizedTest
    @CsvSource({"1", "4", "64"})
    void theReferenceOptimaAreMet(int shards) {
        double[][] diabetes = SharedData.read("diabetes.csv");
        double[][] features =
                Arrays.stream(diabetes).map(row -> Arrays.copyOf(row, 10)).toArray(double[][]::new);
        meets(Regression.of(features, column(diabetes, 10)).alpha(1).shards(shards), 1533.76871696, 7);
        Regression cancer = Regression.of(
                SharedData.read("breast_cancer.csv"), column(SharedData.read("breast_cancer_target.csv"), 0));
        meets(cancer.loss(Loss.LOGISTIC).alpha(0.01).shards(shards), 0.159307380458, 9);
    }

    private void meets(Regression model, double optimum, int nonZeros) {
        RegressionFit fit = model.fit(solver);
        assertThat(fit.status()).isEqualTo(Status.SOLVED);
        assertThat(fit.objective()).isCloseTo(optimum, within(1e-6 * optimum));
        assertThat(Arrays.stream(fit.coefficients()).filter(w -> w != 0)).hasSize(nonZeros);
    }
}
