package io.gsadmm.internal.stopping;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.engine.Engine;
import io.gsadmm.internal.engine.State;
import io.gsadmm.internal.tasks.Stripes;
import java.util.List;

/**
 * The mean step of the variables and of the multiplier over a stretch of plain iterations. The weights fall smoothly to
 * 0 at both ends, which cancels the spiral around the drift long before the iteration itself has damped it.
 */
final class Drift {
    /** The weights at the ends are e^-TAPER. */
    private static final double TAPER = 20;

    private final int length;
    private final List<double[]> blocks;
    private final double[] multiplier;
    private int seen;

    Drift(State state, int length) {
        this.length = length;
        multiplier = new double[state.pull.length];
        blocks = state.plan.overBlocks(
                i -> new double[state.plan.problem().blocks().get(i).size()]);
    }

    /** Takes in an iterate, which ends one step and begins the next. Returns true if it was the last. */
    boolean add(State state, Engine engine) {
        double coefficient = weight(seen) - weight(seen + 1);
        Stripes.forEach(
                state.plan.workers(),
                multiplier.length,
                (from, to) ->
                        Vectors.addMultiple(coefficient, state.next.multiplier(), from, multiplier, from, to - from));
        engine.forEachBlock(update -> {
            double[] sum = blocks.get(update.index());
            Vectors.addMultiple(coefficient, update.variables(), sum, sum.length);
        });
        return ++seen == length;
    }

    private double weight(int step) {
        double position = 2.0 * step / length - 1;
        return step == 0 || step == length ? 0 : StrictMath.exp(TAPER * (Math.sqrt(1 - position * position) - 1));
    }

    /** A positive multiple of each block's mean step. */
    List<double[]> blocks() {
        return blocks;
    }

    /** A positive multiple of the scaled multiplier's mean step. */
    double[] multiplier() {
        return multiplier;
    }
}
