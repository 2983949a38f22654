package io.gsadmm.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gsadmm.Settings;
import io.gsadmm.Status;
import io.gsadmm.model.regression.Loss;
import io.gsadmm.model.regression.Regression;
import io.gsadmm.model.regression.RegressionFit;
import io.gsadmm.model.regression.internal.Standardisation;
import io.gsadmm.serial.SerialSolver;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.apache.commons.lang3.SerializationUtils;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerStageSubmitted;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SparkRegressionTest {
    private static final double ALPHA = 0.02;
    private final SparkContext context = LocalSpark.session().sparkContext();

    /** The response is column 1, a class. */
    private static double[][] rows(int count) {
        Random random = new Random(3);
        double[][] rows = new double[count][6];
        for (double[] row : rows) {
            Arrays.setAll(row, j -> 5 + random.nextGaussian() * (j + 1));
            row[1] = row[0] - row[3] / 4 + random.nextGaussian() > 3.5 ? 1 : 0;
        }
        return rows;
    }

    private static Regression local(double[][] rows) {
        return Regression.of(
                        Arrays.stream(rows)
                                .map(row -> new double[] {row[0], row[2], row[3], row[4], row[5]})
                                .toArray(double[][]::new),
                        Arrays.stream(rows).mapToDouble(row -> row[1]).toArray())
                .alpha(ALPHA);
    }

    private static SparkRegression remote(double[][] rows, int... sizes) {
        return SparkRegression.of(LocalSpark.table(rows, sizes), "c1").alpha(ALPHA);
    }

    private List<Integer> cached() {
        return List.copyOf(
                JavaSparkContext.fromSparkContext(context).getPersistentRDDs().keySet());
    }

    @AfterEach
    void nothingStaysCached() {
        assertThat(cached()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Loss.class)
    void matchesTheLocalFitToTheBitWithEmptyPartitionsAndALostCache(Loss loss) {
        double[][] rows = rows(400);
        double[][] dealt = IntStream.range(0, 400)
                .mapToObj(i -> rows[i % 200 * 2 + i / 200])
                .toArray(double[][]::new);
        Settings losing = Settings.defaults().withListener(progress -> {
            if (progress.iteration() == 3) {
                assertThat(cached()).hasSize(1);
                context.env().blockManager().master().removeRdd(cached().get(0), true);
            }
            return true;
        });
        RegressionFit expected = local(rows).loss(loss).l1Ratio(0.8).shards(2).fit(SerialSolver.create());
        RegressionFit fit =
                remote(dealt, 0, 200, 0, 200, 0).loss(loss).l1Ratio(0.8).fit(losing);
        assertThat(fit.status()).isEqualTo(Status.SOLVED);
        assertThat(fit.iterations()).isGreaterThan(3).isEqualTo(expected.iterations());
        assertThat(fit.coefficients()).containsExactly(expected.coefficients());
        assertThat(fit.intercept()).isEqualTo(expected.intercept());
        assertThat(fit.objective()).isEqualTo(expected.objective());

        Settings warm = Settings.defaults().withWarmStart(fit.warmStart()).withMaxIterations(2);
        RegressionFit expectedNext = local(rows).loss(loss).shards(2).fit(SerialSolver.create(), warm);
        assertThat(remote(dealt, 200, 200).loss(loss).fit(warm).coefficients())
                .containsExactly(expectedNext.coefficients());
    }

    @Test
    void solvesUnevenPartitionsThatEachHoldOneClass() {
        double[][] rows = rows(300);
        Arrays.sort(rows, Comparator.comparingDouble(row -> row[1]));
        int zeros = (int) Arrays.stream(rows).filter(row -> row[1] == 0).count();
        RegressionFit fit =
                remote(rows, 1, zeros - 1, 300 - zeros).loss(Loss.LOGISTIC).fit();
        assertThat(fit.status()).isEqualTo(Status.SOLVED);
        double expected =
                local(rows).loss(Loss.LOGISTIC).fit(SerialSolver.create()).objective();
        assertThat(fit.objective()).isCloseTo(expected, withinPercentage(1e-4));
    }

    @Test
    void anIterationIsOneJobOfFixedLineageThatReturnsOnlyVectors() throws TimeoutException {
        Queue<Integer> lineages = new ConcurrentLinkedQueue<>();
        Queue<Long> resultBytes = new ConcurrentLinkedQueue<>();
        SparkListener listener = new SparkListener() {
            @Override
            public void onStageSubmitted(SparkListenerStageSubmitted stage) {
                lineages.add(stage.stageInfo().rddInfos().size());
            }

            @Override
            public void onTaskEnd(SparkListenerTaskEnd task) {
                resultBytes.add(task.taskMetrics().resultSize());
            }
        };
        context.listenerBus().waitUntilEmpty();
        context.addSparkListener(listener);
        RegressionFit fit =
                remote(rows(4000), 2000, 2000).fit(Settings.defaults().withMaxIterations(3));
        context.listenerBus().waitUntilEmpty();
        context.removeSparkListener(listener);
        assertThat(fit.status()).isEqualTo(Status.ITERATION_LIMIT);
        List<Integer> afterSurvey = lineages.stream().skip(1).toList();
        assertThat(afterSurvey).as("three steps and the certificate").hasSize(4).containsOnly(afterSurvey.get(0));
        assertThat(resultBytes).as("a partition has 96,000 bytes").allMatch(bytes -> bytes < 5000);
    }

    @Test
    void aSpilledPartitionTakesTheSameStep() {
        List<double[]> rows = List.of(rows(50));
        Survey survey = new Survey(rows.iterator(), 6, 1);
        Partition kept = new Partition(rows.iterator(), 1, new Standardisation(survey.moments, true));
        double[] memory = kept.apply(survey.fingerprint, shard -> shard.step(new double[6], 1, new double[0]));
        List<double[]> steps = List.of(SerializationUtils.roundtrip(kept), kept).stream()
                .map(partition -> partition.apply(survey.fingerprint, shard -> shard.step(new double[6], 0.5, memory)))
                .toList();
        assertThat(steps.get(0)).isNotEqualTo(memory).containsExactly(steps.get(1));
    }

    @Test
    void anInterruptReturnsTheLastIterate() {
        Thread.currentThread().interrupt();
        RegressionFit fit = remote(rows(100), 50, 50).fit();
        assertThat(Thread.interrupted()).isTrue();
        assertThat(fit.status()).isEqualTo(Status.CANCELLED);
        assertThat(fit.objective()).isPositive().isFinite();
    }

    @Test
    void refusesRowsThatChangeBetweenPasses() {
        Dataset<Row> table = LocalSpark.table(new double[][] {{1, 2}, {3, 5}, {4, 1}}, 3);
        MapFunction<Row, Row> unsteady = row -> RowFactory.create(row.get(0), (double) System.nanoTime());
        SparkRegression model = SparkRegression.of(table.map(unsteady, Encoders.row(table.schema())), "c0");
        assertThatIllegalStateException()
                .isThrownBy(() -> model.alpha(1).fit())
                .withMessageContaining("had other rows when it was read again");
    }

    @Test
    void namesWhatIsWrongWithTheData() {
        assertRefused("values (1, 'x') as t(y, a)", "'a' is string");
        assertRefused("values (1, 2), (0, null), (null, null) as t(y, a)", "infinite values: 1 in 'y', 2 in 'a'");
        assertRefused("values (1, 2) as t(a, b)", "there is no column 'y'; the columns are a, b");
        assertRefused("values (1, 2) as t(y, y)", "2 columns are named 'y'");
        assertRefused("values (1) as t(y)", "no column but the response");
        assertRefused("values (1, 2) as t(y, a) where false", "no rows");
        assertRefused("values (1, 2), (2, 3) as t(y, a)", "it has the value 2.0");
        assertThatIllegalArgumentException()
                .isThrownBy(SparkRegression.of(LocalSpark.table(rows(2), 2), "c1")::fit)
                .withMessage("alpha is not set");
    }

    private static void assertRefused(String source, String message) {
        Dataset<Row> table = LocalSpark.session().sql("select * from " + source);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SparkRegression.of(table, "y")
                        .loss(Loss.LOGISTIC)
                        .alpha(1)
                        .fit())
                .withMessageContaining(message);
    }
}
