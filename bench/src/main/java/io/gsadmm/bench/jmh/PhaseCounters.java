package io.gsadmm.bench.jmh;

import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Timings;
import io.gsadmm.Timings.Phase;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Totals over the measured solves, which JMH reports beside their time. The phases are in nanoseconds. A group's is its
 * blocks' time divided by the threads, and the rest of the time up to its barrier is {@link #waiting}.
 */
@State(Scope.Thread)
@AuxCounters(AuxCounters.Type.EVENTS)
public class PhaseCounters {
    public long solves;
    public long iterations;
    public long setup;
    public long xGroup;
    public long yGroup;
    public long halfSteps;
    public long acceleration;
    public long checks;
    public long waiting;

    @Setup(Level.Iteration)
    public void clear() {
        solves = iterations = setup = xGroup = yGroup = halfSteps = acceleration = checks = waiting = 0;
    }

    void add(Problem problem, Result result) {
        Timings timings = result.timings();
        long x = blocks(timings, 0, problem.p()) / result.threads();
        long y = blocks(timings, problem.p(), problem.blocks().size()) / result.threads();
        solves++;
        iterations += result.iterations();
        setup += timings.phase(Phase.SETUP).toNanos();
        xGroup += x;
        yGroup += y;
        halfSteps += timings.phase(Phase.HALF_STEPS).toNanos();
        acceleration += timings.phase(Phase.ACCELERATION).toNanos();
        checks += timings.phase(Phase.CHECKS).plus(timings.phase(Phase.FINISH)).toNanos();
        waiting +=
                timings.phase(Phase.X_GROUP).plus(timings.phase(Phase.Y_GROUP)).toNanos() - x - y;
    }

    private static long blocks(Timings timings, int from, int to) {
        long nanos = 0;
        for (int i = from; i < to; i++) {
            nanos += timings.block(i).toNanos();
        }
        return nanos;
    }
}
