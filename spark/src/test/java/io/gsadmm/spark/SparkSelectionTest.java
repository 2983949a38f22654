package io.gsadmm.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.model.graphical.Criterion;
import io.gsadmm.model.graphical.PenaltySelection;
import io.gsadmm.model.graphical.Scale;
import io.gsadmm.model.graphical.Selection;
import io.gsadmm.model.graphical.SelectionWork;
import io.gsadmm.serial.SerialSolver;
import java.util.Random;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

public class SparkSelectionTest {
    private static final Solver SOLVER = SerialSolver.create();

    /** A chain, and one hidden factor. */
    private static PenaltySelection selection() {
        Random random = new Random(5);
        double[][] samples = new double[300][8];
        for (double[] row : samples) {
            double factor = random.nextGaussian();
            double link = 0;
            for (int j = 0; j < row.length; j++) {
                link = link / 2 + random.nextGaussian();
                row[j] = link + factor;
            }
        }
        return PenaltySelection.ofSamples(samples, Scale.CORRELATION);
    }

    public static void assertSameAsLocal(SparkSession spark, Criterion criterion) {
        PenaltySelection selection = selection().criterion(criterion).folds(2);
        Selection local = selection.select(SOLVER);
        Selection spread = selection.select(SOLVER, Settings.defaults(), SparkSelection.runner(spark));
        assertThat(spread.fit().status()).isEqualTo(Status.SOLVED);
        assertThat(spread.scores()).hasSizeGreaterThan(10).isEqualTo(local.scores());
        assertThat(spread.best()).isEqualTo(local.best());
        assertThat(spread.fit().edges()).isNotEmpty().isEqualTo(local.fit().edges());
    }

    @ParameterizedTest
    @EnumSource(Criterion.class)
    void picksWhatLocalSelectionPicks(Criterion criterion) {
        assertSameAsLocal(LocalSpark.session(), criterion);
    }

    @Test
    void anInterruptCancelsTheSelection() {
        SelectionWork.Runner runner = SparkSelection.runner(LocalSpark.session());
        Selection selection = selection().select(SOLVER, Settings.defaults(), work -> {
            Thread.currentThread().interrupt();
            return runner.runAll(work);
        });
        assertThat(Thread.interrupted()).isTrue();
        assertThat(selection.fit().status()).isEqualTo(Status.CANCELLED);
    }
}
