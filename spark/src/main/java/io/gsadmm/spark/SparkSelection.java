package io.gsadmm.spark;

import io.gsadmm.Backend;
import io.gsadmm.Solver;
import io.gsadmm.model.graphical.PenaltySelection;
import io.gsadmm.model.graphical.SelectionWork;
import io.gsadmm.parallel.ParallelSolver;
import io.gsadmm.serial.SerialSolver;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;

/** Spreads the fits of a {@link PenaltySelection} over executors. */
public final class SparkSelection {
    private SparkSelection() {}

    /**
     * Makes a runner for {@link PenaltySelection#select(Solver, io.gsadmm.Settings, SelectionWork.Runner)}. Each
     * warm-started path on each fold is one task, which solves on as many threads as {@code spark.task.cpus} gives it.
     * An interrupt cancels the job, and so the selection.
     *
     * @param spark the session whose executors do the work
     * @return the runner, which holds nothing between calls
     */
    public static SelectionWork.Runner runner(SparkSession spark) {
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        return work -> runAll(context, work);
    }

    private static List<double[]> runAll(JavaSparkContext context, SelectionWork work) {
        if (SerialSolver.create().backend() == Backend.OPENBLAS) {
            Overhead.require(context.getConf(), work.size(), work.nativeBytes());
        }
        try {
            Broadcast<ShippedWork> shared = context.broadcast(new ShippedWork(work));
            Future<List<double[]>> job = context.parallelize(
                            IntStream.range(0, work.size()).boxed().toList(), work.size())
                    .map(index -> run(shared.value().work(), index))
                    .collectAsync();
            try {
                return Jobs.await(job);
            } finally {
                // Tasks of an unfinished job may still ask for the broadcast; Spark then frees it once it is garbage.
                if (job.isDone()) {
                    Jobs.despiteInterrupt(() -> shared.destroy(false));
                } else {
                    job.cancel(true);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Collections.nCopies(work.size(), new double[0]);
        }
    }

    @SuppressWarnings("deprecation") // Earlier releases of Spark 4 have nothing but cpus().
    private static double[] run(SelectionWork work, int index) {
        try (Solver solver = ParallelSolver.withThreads(TaskContext.get().cpus())) {
            return work.run(index, solver);
        }
    }
}
