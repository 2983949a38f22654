package io.gsadmm.model.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gsadmm.Outcome;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.linear.LinearMap;
import io.gsadmm.serial.SerialSolver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Paths, working sets, weights and sparse features, on 60 rows of 300 features of which most are zero. */
class WideRegressionTest {
    private static final int ROWS = 60;
    private static final int COLUMNS = 300;

    private final Solver solver = SerialSolver.create();
    private final double[][] x = IntStream.rangeClosed(1, ROWS)
            .mapToObj(i -> Vectors.of(COLUMNS, j -> entry(i, j + 1)))
            .toArray(double[][]::new);
    private final double[] weights = Vectors.of(ROWS, i -> (i + 1) % 4);

    private static double entry(int i, int j) {
        double value = Math.sin(i * i * 0.37 * j + j);
        return value > 0.3 ? value * (1 + j % 5) : 0;
    }

    private double[] response(Loss loss) {
        double[] scores = Vectors.of(ROWS, i -> x[i][0] - x[i][1] + x[i][2] / 2 + Math.cos((i + 1.0) * (i + 1)));
        return loss == Loss.SQUARED ? scores : Vectors.of(ROWS, i -> scores[i] > 0 ? 1 : 0);
    }

    private Regression model(Loss loss, boolean sparse) {
        return (sparse ? Regression.of(LinearMap.dense(x), response(loss)) : Regression.of(x, response(loss)))
                .loss(loss);
    }

    private static long kept(RegressionFit fit) {
        return Arrays.stream(fit.coefficients()).filter(w -> w != 0).count();
    }

    /** From R's glmnet at a threshold of 1e-15: its first alpha, and the objectives at points 10, 50 and 100. */
    @ParameterizedTest
    @CsvSource({
        "SQUARED, false, 1.04629157008, 1.05487915463, 0.410988719841, 0.0554208732453, 56",
        "SQUARED, true, 1.06474062284, 1.10917709274, 0.40096177992, 0.0497562278912, 41",
        "LOGISTIC, false, 0.269142131908, 0.617687791598, 0.293291380166, 0.0534326680092, 36",
        "LOGISTIC, true, 0.228629577186, 0.530521878229, 0.221577344447, 0.0384230672201, 30"
    })
    void aPathMatchesGlmnet(
            Loss loss, boolean weighted, double first, double early, double middle, double last, int features) {
        double[] alphas = Vectors.of(100, k -> first * Math.pow(0.01, k / 99.0));
        for (boolean sparse : new boolean[] {false, true}) {
            Regression model = weighted ? model(loss, sparse).weights(weights) : model(loss, sparse);
            List<RegressionFit> path =
                    model.path(alphas, solver, Settings.defaults().withTolerance(1e-9));
            assertThat(path).hasSize(100).allMatch(fit -> fit.status() == Status.SOLVED);
            assertThat(IntStream.of(9, 49, 99)
                            .mapToDouble(k -> path.get(k).objective())
                            .toArray())
                    .containsExactly(new double[] {early, middle, last}, within(1e-9));
            assertThat(kept(path.get(99))).isEqualTo(features);
            assertThat(path.get(99).finishSteps())
                    .isPositive()
                    .isLessThan(path.get(99).iterations());
            // A search that is cancelled at once stays at its first alpha.
            AlphaPath begun = AlphaSelection.of(model)
                    .folds(2)
                    .select(solver, Settings.defaults().withListener(progress -> false));
            assertThat(begun.alpha()).isCloseTo(first, within(1e-10));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "SQUARED, false, 1, 1",
        "SQUARED, true, 1, 3",
        "SQUARED, false, 0.02, 1",
        "SQUARED, true, 0, 2",
        "LOGISTIC, false, 1, 3",
        "LOGISTIC, true, 0.5, 1"
    })
    void gsAdmmAloneReachesTheSameOptimum(Loss loss, boolean sparse, double l1Ratio, int shards) {
        RegressionFit alone = model(loss, sparse)
                .alpha(0.05)
                .l1Ratio(l1Ratio)
                .shards(shards)
                .fit(solver, Settings.defaults().withFinish(false));
        RegressionFit finished = model(loss, false).alpha(0.05).l1Ratio(l1Ratio).fit(solver);
        assertThat(List.of(alone.status(), finished.status())).containsOnly(Status.SOLVED);
        assertThat(alone.finishSteps()).isZero();
        assertThat(alone.objective()).isCloseTo(finished.objective(), withinPercentage(1e-4));
    }

    @ParameterizedTest
    @EnumSource
    void everyIterationIsHeardLimitedAndBoundedByTheWholeGap(Loss loss) {
        Regression model = model(loss, false).alpha(0.01);
        RegressionFit whole = model.fit(solver, Settings.defaults().withTolerance(1e-10));
        for (int limit = 1; limit < whole.iterations() - 2; limit += 2) {
            int last = limit;
            List<Integer> heard = new ArrayList<>();
            Settings tight = Settings.defaults().withTolerance(1e-10);
            RegressionFit limited = model.fit(solver, tight.withMaxIterations(limit));
            RegressionFit cancelled = model.fit(
                    solver, tight.withListener(step -> heard.add(step.iteration()) && step.iteration() < last));
            assertThat(limited.status()).isEqualTo(Status.ITERATION_LIMIT);
            assertThat(cancelled.status()).isEqualTo(Status.CANCELLED);
            assertThat(heard).isEqualTo(IntStream.rangeClosed(1, limit).boxed().toList());
            assertThat(cancelled.coefficients()).isEqualTo(limited.coefficients());
            assertThat(limited.objective() - whole.objective()).isBetween(-1e-10, limited.dualityGap() + 1e-13);
        }
        assertThat(model.fit(solver, Settings.defaults().withWarmStart(whole.warmStart()))
                        .iterations())
                .isLessThan(3);
    }

    @Test
    void aPathEndsAtTheFitThatRunsOutOfTime() {
        List<RegressionFit> path = model(Loss.SQUARED, false)
                .path(new double[] {0.02, 0.01}, solver, Settings.defaults().withTimeLimit(Duration.ofNanos(1)));
        assertThat(path).extracting(Outcome::status).containsExactly(Status.TIME_LIMIT);
    }

    @ParameterizedTest
    @CsvSource({"SQUARED, 300", "SQUARED, 6", "LOGISTIC, 6"})
    void aWeightRepeatsItsRow(Loss loss, int columns) {
        double[][] some =
                Arrays.stream(x).map(row -> Arrays.copyOf(row, columns)).toArray(double[][]::new);
        double[] y = response(loss);
        int[] repeated = IntStream.range(0, ROWS)
                .flatMap(i -> IntStream.generate(() -> i).limit((long) weights[i]))
                .toArray();
        Settings tight = Settings.defaults().withTolerance(1e-12);
        RegressionFit expected = Regression.of(
                        Arrays.stream(repeated).mapToObj(i -> some[i]).toArray(double[][]::new),
                        Vectors.of(repeated.length, k -> y[repeated[k]]))
                .loss(loss)
                .alpha(0.05)
                .l1Ratio(0.5)
                .fit(solver, tight);
        y[3] = 7; // Its weight is 0, so it is no third class.
        Regression weighted = Regression.of(some, y)
                .weights(Vectors.of(ROWS, i -> 1e300 * weights[i]))
                .loss(loss)
                .alpha(0.05)
                .l1Ratio(0.5);
        for (RegressionFit fit :
                List.of(weighted.fit(solver, tight), weighted.shards(2).fit(solver, tight.withFinish(false)))) {
            assertThat(fit.coefficients()).containsExactly(expected.coefficients(), within(1e-5));
            assertThat(fit.intercept()).isCloseTo(expected.intercept(), within(1e-5));
        }
    }

    @Test
    void theHeldOutErrorIsAWeightedMean() {
        double[][] few =
                Arrays.stream(x, 0, 12).map(row -> Arrays.copyOf(row, 3)).toArray(double[][]::new);
        double[] y = Arrays.copyOf(response(Loss.SQUARED), 12);
        double[] given = Arrays.copyOf(weights, 12);
        Regression model = Regression.of(few, y);
        AlphaPath path = AlphaSelection.of(model.weights(given)).folds(9).select(solver);
        AlphaPath.Point point = path.points().get(4);
        double squares = 0;
        for (int out = 0; out < 12; out++) {
            double[] others = given.clone();
            others[out] = 0;
            RegressionFit fit = model.weights(others).alpha(point.alpha()).fit(solver);
            squares += given[out] * Math.pow(fit.predict(few[out]) - y[out], 2);
        }
        assertThat(point.error()).isCloseTo(squares / Vectors.sum(given), withinPercentage(0.1));
        assertThat(path.fits().get(4).objective()).isEqualTo(point.objective());
    }

    @Test
    void aSparseColumnFarFromZeroKeepsItsDigits() {
        double[] y = response(Loss.SQUARED);
        RegressionFit expected = Regression.of(x, y).alpha(0.1).fit(solver);
        for (double[] row : x) {
            row[0] += 1e8;
        }
        RegressionFit fit = Regression.of(LinearMap.dense(x), y).alpha(0.1).fit(solver);
        assertThat(fit.coefficients()).containsExactly(expected.coefficients(), within(1e-6));
        double sd = Math.sqrt(StatUtils.populationVariance(Vectors.of(ROWS, i -> x[i][0])));
        assertThat(fit.standardisedCoefficients()[0]).isPositive().isCloseTo(sd * fit.coefficients()[0], within(1e-6));
        assertThat(fit.predictAll(LinearMap.dense(x)))
                .containsExactly(Vectors.of(ROWS, i -> fit.predict(x[i])), within(1e-6));
    }

    /** As an array, these features would take 80 GB. */
    @Test
    void sparseFeaturesStaySparse() {
        int n = 100_000;
        double[] y = Vectors.of(n, i -> i == 5 ? 1 : 0);
        LinearMap identity = LinearMap.identity(n);
        // Feature 5 is the response, so its coefficient is 1 less alpha over its standard deviation.
        double sd = Math.sqrt(n - 1.0) / n;
        RegressionFit fit = Regression.of(identity, y).alpha(sd / 4).fit(solver);
        assertThat(fit.status()).isEqualTo(Status.SOLVED);
        assertThat(kept(fit)).isEqualTo(1);
        assertThat(fit.coefficients()[5]).isCloseTo(0.75, within(1e-3));
    }

    @Test
    void aMapThatListsNoEntriesIsProbed() {
        LinearMap listed = LinearMap.dense(x);
        LinearMap unlisted = new LinearMap() {
            @Override
            public int rows() {
                return ROWS;
            }

            @Override
            public int columns() {
                return COLUMNS;
            }

            @Override
            public void apply(double[] in, double[] out) {
                listed.apply(in, out);
            }

            @Override
            public void applyTranspose(double[] in, double[] out) {
                listed.applyTranspose(in, out);
            }
        };
        assertThat(Regression.of(unlisted, response(Loss.SQUARED))
                        .alpha(0.1)
                        .fit(solver)
                        .coefficients())
                .isEqualTo(model(Loss.SQUARED, true).alpha(0.1).fit(solver).coefficients());
    }

    @Test
    void badWeightsAndAlphasAreRefusedByName() {
        Regression model = model(Loss.SQUARED, true);
        assertThatThrownBy(() -> model.weights(new double[3])).hasMessageContaining("weights must have 60 entries");
        assertThatThrownBy(() -> model.weights(new double[ROWS])).hasMessageContaining("the weights are all 0");
        weights[2] = -1;
        assertThatThrownBy(() -> model.weights(weights)).hasMessageContaining("weights[2] must not be negative");
        assertThatThrownBy(() -> model.path(new double[] {1, 0}, solver)).hasMessageContaining("must be positive");
        assertThatThrownBy(() -> model.alpha(1).fit(solver).predictAll(LinearMap.identity(2)))
                .hasMessageContaining("features must have 300 columns");
    }
}
