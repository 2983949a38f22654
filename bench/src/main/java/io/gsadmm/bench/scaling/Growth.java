package io.gsadmm.bench.scaling;

import io.gsadmm.Backend;
import io.gsadmm.Problem;
import io.gsadmm.Settings;
import io.gsadmm.bench.workload.Job;
import io.gsadmm.bench.workload.PausedSolve;
import io.gsadmm.bench.workload.Workload;
import io.gsadmm.serial.SerialSolver;
import java.lang.management.ManagementFactory;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.apache.commons.math3.util.MathArrays;

/**
 * What a problem costs on one thread before and after p grows tenfold. The two solves take turns, so that a machine
 * whose speed drifts treats them alike, and the same iterations are compared.
 *
 * @param warm how many times as long an iteration of the larger one takes, when each follows several of its own
 * @param cold the same when each follows the other's, so that the smaller one finds nothing in the caches
 */
record Growth(Cost small, Cost large, double warm, double cold) {
    /** A step of the scale that no cache holds. Small blocks take twice that, and a quick run an eighth. */
    private static final int FROM = 32;

    /** By then the acceleration has filled its memory. */
    private static final int UNTIMED = 10;

    private static final int TURNS = 9;

    /** A cache takes several iterations to settle on what it keeps. */
    private static final int TURN = 6;

    /** A change of the penalty would refactorise, in the two solves at different times. */
    private static final Settings STEADY = Job.SETTINGS.withAdaptivePenalty(false);

    /** The live heap of a problem, what a solve adds to that, and the median time of an iteration. */
    record Cost(int p, double dataBytes, double solveBytes, double iterationSeconds) {}

    static Growth of(Workload workload, Backend backend, boolean quick) {
        int p = workload.p((workload.hasTwoSizes() ? FROM : 2 * FROM) / (quick ? 8 : 1));
        int turns = quick ? TURNS / 3 : TURNS;
        Runner small = new Runner(() -> workload.problem(p, 1), backend, turns);
        Runner large = new Runner(() -> workload.tenfold(p), backend, turns);
        for (int turn = 0; turn < turns; turn++) {
            large.take(turn);
            small.take(turn);
        }
        return new Growth(small.end(), large.end(), ratio(large.warm, small.warm), ratio(large.cold, small.cold));
    }

    private static double ratio(double[] above, double[] below) {
        return new Median().evaluate(MathArrays.ebeDivide(above, below));
    }

    /** The live heap that a solve has added by some iteration. */
    static double solveBytes(Job job, Backend backend, int iteration) {
        double loaded = liveHeap();
        double[] heap = {loaded};
        job.run(
                SerialSolver.create(backend),
                Job.SETTINGS.withMaxIterations(iteration).withListener(progress -> {
                    heap[0] = progress.iteration() == iteration ? liveHeap() : heap[0];
                    return true;
                }));
        return Math.max(1, heap[0] - loaded);
    }

    private static double liveHeap() {
        System.gc();
        return (double) ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }

    /** One of the two solves. */
    private static final class Runner {
        private final int p;
        private final double dataBytes;
        private final double solveBytes;
        private final PausedSolve solve;
        private final double[] cold;
        private final double[] warm;

        Runner(Supplier<Problem> build, Backend backend, int turns) {
            double empty = liveHeap();
            Problem problem = build.get();
            p = problem.p();
            dataBytes = liveHeap() - empty;
            solve = new PausedSolve(SerialSolver.create(backend), problem, STEADY);
            for (int i = 1; i < UNTIMED; i++) {
                solve.step();
            }
            solveBytes = liveHeap() - empty - dataBytes;
            cold = new double[turns];
            warm = new double[turns];
        }

        void take(int turn) {
            cold[turn] = solve.step();
            for (int i = 1; i < TURN; i++) {
                warm[turn] = solve.step();
            }
        }

        Cost end() {
            solve.end();
            return new Cost(p, dataBytes, solveBytes, new Median().evaluate(warm));
        }
    }
}
