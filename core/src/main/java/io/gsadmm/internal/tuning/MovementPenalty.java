package io.gsadmm.internal.tuning;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.engine.Slices;
import io.gsadmm.internal.engine.State;
import io.gsadmm.internal.tasks.Stripes;
import java.util.function.IntPredicate;

/**
 * Moves beta to where lambda / beta and the x-images travel equally far between checkpoints. It changes beta a bounded
 * number of times, so the paper's theorem applies from the last change on.
 */
final class MovementPenalty implements PenaltyPolicy {
    private static final int MOST_CHANGES = 40;
    private static final double SPACING = 1.5;
    private static final double LARGEST_FACTOR = 5;
    /** A change costs the accelerator's memory and cached factorisations, so smaller ones are not made. */
    private static final double SMALLEST_FACTOR = 1.7;

    private final Slices slices;
    private final double[][] marks;
    private final Checkpoints checkpoints = new Checkpoints(SPACING);
    private int changes;

    MovementPenalty(State state, Workers workers) {
        int last = state.next.partCount() - 1;
        int p = state.plan.problem().p();
        IntPredicate watched = i -> i < p || p == 0 || i == last;
        slices = new Slices(state.plan, watched, Stripes.WORK, workers);
        marks = state.plan.parts(part -> new double[watched.test(part) ? state.next.part(part).length : 0]);
    }

    @Override
    public double nextBeta(State state) {
        if (changes == MOST_CHANGES || !checkpoints.pass(state.iteration)) {
            return state.beta;
        }
        double[] moved = movement(state);
        double ratio = Math.sqrt(moved[1] / moved[0]) / state.beta;
        if (checkpoints.atFirst() || !(ratio >= SMALLEST_FACTOR || ratio <= 1 / SMALLEST_FACTOR)) {
            return state.beta;
        }
        changes++;
        return state.beta * Math.max(1 / LARGEST_FACTOR, Math.min(LARGEST_FACTOR, ratio));
    }

    /** The squared distances of the images and of the multiplier from the marks, which are then moved here. */
    private double[] movement(State state) {
        return slices.sum(2, (slice, sums) -> {
            double[] now = state.next.part(slice.part());
            double[] mark = marks[slice.part()];
            double distance = Vectors.squaredDistance(now, mark, slice.from(), slice.from() + slice.length());
            if (slice.part() == marks.length - 1) {
                sums[1] += distance;
            } else {
                double factor = state.plan.solvers().get(slice.part()).factor();
                sums[0] += factor * factor * distance;
            }
            System.arraycopy(now, slice.from(), mark, slice.from(), slice.length());
        });
    }
}
