package io.gsadmm.spark.internal.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.Settings;
import io.gsadmm.Status;
import io.gsadmm.model.graphical.Criterion;
import io.gsadmm.model.regression.Loss;
import io.gsadmm.model.regression.RegressionFit;
import io.gsadmm.spark.SparkRegression;
import io.gsadmm.spark.SparkSelectionTest;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.BlockManagerMaster;
import org.apache.spark.storage.RDDBlockId;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;

/** Executors in processes of their own. */
@Tag("slow")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class LoopbackClusterTest {
    private LoopbackCluster cluster;
    private SparkSession spark;

    @BeforeAll
    void start() throws IOException, InterruptedException {
        // A JVM has room for one Spark context, and another test may have left a local one.
        if (SparkSession.getDefaultSession().isDefined()) {
            SparkSession.getDefaultSession().get().stop();
        }
        cluster = new LoopbackCluster(true);
        spark = cluster.start();
    }

    @AfterAll
    void stop() {
        cluster.close();
        assertThat(ProcessHandle.current().descendants()).isEmpty();
    }

    @Test
    void killingAnExecutorInMidSolveLeavesTheAnswerUnchanged() {
        GeneratedRows rows = new GeneratedRows(4000, 12, 4);
        SparkRegression model = SparkRegression.of(rows.dataSet(spark), GeneratedRows.RESPONSE)
                .loss(Loss.LOGISTIC)
                .alpha(0.01);
        RegressionFit calm = model.fit();
        List<ProcessHandle> executors = cluster.executorProcesses();
        assertThat(executors).hasSize(2);
        ProcessHandle victim = executors.get(0);
        RegressionFit shaken = model.fit(Settings.defaults().withListener(progress -> {
            if (progress.iteration() == 4) {
                assertEachExecutorHoldsShards();
                victim.destroyForcibly();
            }
            return true;
        }));
        assertThat(victim.isAlive()).isFalse();
        assertThat(shaken.status()).isEqualTo(Status.SOLVED);
        assertThat(shaken.iterations()).isGreaterThan(5).isEqualTo(calm.iterations());
        assertThat(shaken.coefficients()).containsExactly(calm.coefficients());
        assertThat(shaken.intercept()).isEqualTo(calm.intercept());
        assertThat(shaken.objective())
                .isCloseTo(rows.objective(shaken.coefficients(), shaken.intercept(), 0.01), within(1e-12));
    }

    private void assertEachExecutorHoldsShards() {
        int shards = (Integer) spark.sparkContext().getPersistentRDDs().keys().head();
        BlockManagerMaster blocks = spark.sparkContext().env().blockManager().master();
        assertThat(IntStream.range(0, 4)
                        .mapToObj(k ->
                                blocks.getLocations(new RDDBlockId(shards, k)).head())
                        .distinct())
                .hasSize(2);
    }

    @Test
    void selectionPicksWhatLocalSelectionPicks() {
        SparkSelectionTest.assertSameAsLocal(spark, Criterion.CROSS_VALIDATION);
    }
}
