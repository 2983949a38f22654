package io.gsadmm.internal.tuning;

import io.gsadmm.Settings;
import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.engine.Point;
import io.gsadmm.internal.engine.Slices;
import io.gsadmm.internal.engine.State;
import io.gsadmm.internal.tasks.Stripes;

/**
 * Halpern's iteration with restarts. The k-th point after a restart is the step's result, drawn 1 / (k + 1) of the way
 * back to the restart's point. That damps the spirals in which a linear program's iterates approach the solution, and
 * lets both step sizes be nearly 1. A restart comes when the step has shrunk enough, or has stopped shrinking.
 */
final class Halpern implements Accelerator {
    private static final double STEP_SIZE = 0.99;
    private static final double SUFFICIENT = 0.2;
    private static final double NECESSARY = 0.8;
    /** No run lasts longer than this share of the solve so far. */
    private static final double LONGEST_SHARE = 0.1;

    /** The step is measured once in this many iterations. */
    private static final int INTERVAL = 10;

    private final RowPenalties penalties;
    private final Point anchor;
    private final Slices slices;
    private int steps;
    private double first;
    private double last;

    Halpern(State state, RowPenalties penalties, Settings settings, Workers workers) {
        this.penalties = penalties;
        anchor = new Point(state.plan);
        slices = new Slices(state.plan, state::carriesOver, Stripes.WORK, workers);
        if (settings.tau().isEmpty() && !state.parameters.proximal()) {
            state.tau = STEP_SIZE;
            state.s = STEP_SIZE;
        }
    }

    @Override
    public void advance(State state) {
        if (steps == 0) {
            slices.forEach(slice -> System.arraycopy(
                    state.current.part(slice.part()),
                    slice.from(),
                    anchor.part(slice.part()),
                    slice.from(),
                    slice.length()));
        }
        boolean measured = steps % INTERVAL == 1;
        if (measured && restartIsDue(state, stepLength(state))) {
            penalties.update(anchor);
            steps = 0;
            state.current.swap(state.next);
            return;
        }
        double share = 1.0 / (++steps + 1);
        state.current.swap(state.next);
        slices.forEach(slice -> drawBack(
                state.current.part(slice.part()),
                anchor.part(slice.part()),
                share,
                slice.from(),
                slice.from() + slice.length()));
    }

    private static void drawBack(double[] point, double[] anchor, double share, int from, int to) {
        for (int i = from; i < to; i++) {
            point[i] += share * (anchor[i] - point[i]);
        }
    }

    private boolean restartIsDue(State state, double length) {
        first = steps == 1 ? length : first;
        boolean due = length <= SUFFICIENT * first
                || (length <= NECESSARY * first && length > last)
                || steps >= LONGEST_SHARE * state.iteration;
        last = length;
        return due && steps > 1;
    }

    /** The last step, weighted about as in the paper's H-norm. */
    private double stepLength(State state) {
        return Math.sqrt(slices.sum(1, (slice, sums) -> {
            int part = slice.part();
            sums[0] += state.squaredWeight(part)
                    * Vectors.squaredDistance(
                            state.next.part(part),
                            state.current.part(part),
                            slice.from(),
                            slice.from() + slice.length());
        })[0]);
    }

    @Override
    public void reset() {
        steps = 0;
    }
}
