package io.gsadmm.spark;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.spark.api.java.JavaRDD;

/** Waits for Spark jobs. {@code collect()} would answer an interrupt by throwing, and leave its job running. */
final class Jobs {
    private Jobs() {}

    /** Lets the job end, and leaves an interrupt pending, so that the engine can return its last iterate. */
    static <T> List<T> finish(JavaRDD<T> results) {
        boolean interrupted = Thread.interrupted();
        try {
            Future<List<T>> job = results.collectAsync();
            while (true) {
                try {
                    return await(job);
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Spark's calls to release data throw if an interrupt is pending. */
    static void despiteInterrupt(Runnable release) {
        boolean interrupted = Thread.interrupted();
        try {
            release.run();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    static <T> T await(Future<T> job) throws InterruptedException {
        try {
            return job.get();
        } catch (ExecutionException e) {
            throw new IllegalStateException("a Spark job failed: " + e.getCause(), e);
        }
    }
}
