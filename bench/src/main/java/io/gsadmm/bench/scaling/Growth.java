package io.gsadmm.bench.scaling;

import io.gsadmm.Backend;
import io.gsadmm.Problem;
import io.gsadmm.Progress;
import io.gsadmm.ProgressListener;
import io.gsadmm.Settings;
import io.gsadmm.bench.workload.Workload;
import io.gsadmm.serial.SerialSolver;
import java.lang.management.ManagementFactory;

/** What a problem costs on one thread before and after p grows tenfold. Neither size fits a core's cache. */
record Growth(Cost small, Cost large) {
    static final int FROM = Shape.LARGEST;
    static final int TO = 10 * FROM;
    static final int Q = 1;

    /** By then the acceleration has filled its memory. */
    private static final int ITERATIONS = 12;

    /** The live heap of a problem, what a solve adds to that, and the time of its fastest iteration. */
    record Cost(double dataBytes, double solveBytes, double iterationSeconds) {}

    static Growth of(Workload workload, Backend backend) {
        return new Growth(cost(workload, FROM, backend), cost(workload, TO, backend));
    }

    private static Cost cost(Workload workload, int p, Backend backend) {
        double empty = liveHeap();
        Problem problem = workload.problem(p, Q);
        double loaded = liveHeap();
        Watch watch = new Watch();
        SerialSolver.create(backend)
                .solve(problem, Settings.defaults().withTolerance(1e-14).withListener(watch));
        return new Cost(loaded - empty, watch.heap - loaded, watch.fastest * 1e-9);
    }

    private static double liveHeap() {
        System.gc();
        return (double) ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    private static final class Watch implements ProgressListener {
        private long last;
        private long fastest = Long.MAX_VALUE;
        private double heap = Double.NaN;

        @Override
        public boolean onIteration(Progress progress) {
            long now = progress.elapsed().toNanos();
            fastest = Math.min(fastest, now - last);
            last = now;
            if (progress.iteration() < ITERATIONS) {
                return true;
            }
            heap = liveHeap();
            return false;
        }
    }
}
