package io.gsadmm.bench.scaling;

import io.gsadmm.Backend;
import io.gsadmm.Problem;
import io.gsadmm.Settings;
import io.gsadmm.bench.trace.Trace;
import io.gsadmm.bench.workload.Workload;
import io.gsadmm.serial.SerialSolver;
import java.lang.management.ManagementFactory;

/** What a problem costs on one thread before and after p grows tenfold. */
record Growth(Cost small, Cost large) {
    static final int FROM = 16;
    static final int TO = 10 * FROM;
    static final int Q = 1;

    /** By then the acceleration has filled its memory. */
    private static final int STEADY = 12;

    /** The live heap of a problem, what a solve adds to that, and the time of an iteration. */
    record Cost(double dataBytes, double solveBytes, double iterationSeconds) {}

    static Growth of(Workload workload, Backend backend, int traces) {
        return new Growth(cost(workload, FROM, backend, traces), cost(workload, TO, backend, traces));
    }

    private static Cost cost(Workload workload, int p, Backend backend, int traces) {
        long empty = liveHeap();
        Problem problem = workload.problem(p, Q);
        long loaded = liveHeap();
        long[] solving = {loaded};
        SerialSolver.create(backend).solve(problem, Settings.defaults().withListener(progress -> {
            if (progress.iteration() == 1 || progress.iteration() == STEADY) {
                solving[0] = liveHeap();
            }
            return progress.iteration() < STEADY;
        }));
        double seconds = Trace.of(problem, backend, traces).iterationSeconds(1, 0);
        return new Cost((double) (loaded - empty), (double) (solving[0] - loaded), seconds);
    }

    private static long liveHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
