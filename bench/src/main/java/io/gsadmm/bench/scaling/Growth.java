package io.gsadmm.bench.scaling;

import io.gsadmm.Backend;
import io.gsadmm.Progress;
import io.gsadmm.ProgressListener;
import io.gsadmm.bench.workload.Job;
import io.gsadmm.bench.workload.Workload;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.serial.SerialSolver;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;

/**
 * What a problem costs on one thread before and after p grows tenfold, and an iteration of the smaller one when the
 * caches are emptied before it.
 */
record Growth(Cost small, Cost large, double evictedSeconds) {
    /** A step of the scale that no cache holds. Small blocks take four times that, and a quick run a quarter. */
    private static final int FROM = Shape.LARGEST / 2;

    /** By then the acceleration has filled its memory. */
    private static final int ITERATIONS = 12;

    /** A sweep over so many entries leaves nothing else in the caches. */
    private static final int EVICTING = 1 << 24;

    /** The live heap of a problem, what a solve adds to that, and the time of its fastest iteration. */
    record Cost(int p, double dataBytes, double solveBytes, double iterationSeconds) {}

    static Growth of(Workload workload, Backend backend, boolean quick) {
        int p = workload.p(quick ? FROM / 4 : workload.hasTwoSizes() ? FROM : 4 * FROM);
        return new Growth(
                cost(workload, p, backend),
                cost(workload, 10 * p, backend),
                watch(workload.job(p, 1), backend, EVICTING).fastest * 1e-9);
    }

    private static Cost cost(Workload workload, int p, Backend backend) {
        double empty = liveHeap();
        Job job = workload.job(p, 1);
        double loaded = liveHeap();
        Watch watch = watch(job, backend, 0);
        return new Cost(p, loaded - empty, watch.heap - loaded, watch.fastest * 1e-9);
    }

    /** The live heap that a solve adds. */
    static double solveBytes(Job job, Backend backend) {
        double loaded = liveHeap();
        return Math.max(1, watch(job, backend, 0).heap - loaded);
    }

    private static Watch watch(Job job, Backend backend, int evicting) {
        Watch watch = new Watch(evicting);
        try {
            job.run(
                    SerialSolver.create(backend),
                    Job.SETTINGS.withTolerance(1e-14).withListener(watch));
            return watch;
        } finally {
            Reference.reachabilityFence(job);
        }
    }

    private static double liveHeap() {
        System.gc();
        return (double) ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static final class Watch implements ProgressListener {
        private final double[] ballast;
        private long last;
        private long fastest = Long.MAX_VALUE;
        private double heap = Double.NaN;

        Watch(int evicting) {
            ballast = new double[evicting];
        }

        @Override
        public boolean onIteration(Progress progress) {
            long began = System.nanoTime();
            long now = progress.elapsed().toNanos();
            fastest = Math.min(fastest, now - last);
            // A finish may end the solve before the last of them.
            if (progress.iteration() % (ITERATIONS / 2) == 0) {
                heap = liveHeap();
            }
            Vectors.addMultiple(1, ballast, ballast, ballast.length);
            last = now + System.nanoTime() - began;
            return progress.iteration() < ITERATIONS;
        }
    }
}
