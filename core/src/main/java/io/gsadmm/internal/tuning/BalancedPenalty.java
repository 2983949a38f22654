package io.gsadmm.internal.tuning;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.engine.Point;
import io.gsadmm.internal.engine.Slices;
import io.gsadmm.internal.engine.State;
import io.gsadmm.internal.setup.block.BlockSolver;
import io.gsadmm.internal.stopping.Gauge;
import io.gsadmm.internal.stopping.Residuals;
import io.gsadmm.internal.tasks.Stripes;

/**
 * The penalty for a problem of unknown scale. At checkpoints it moves beta towards where the multiplier and the blocks
 * travel equally far, and a quarter of the way towards equal relative residuals. It changes beta a bounded number of
 * times, so the paper's theorem applies from the last change on.
 */
final class BalancedPenalty implements PenaltyPolicy {
    private static final int MOST_CHANGES = 60;
    private static final double SPACING = 1.3;
    /** A change costs the accelerator's memory and cached factorisations, so smaller ones are not made. */
    private static final double SMALLEST_FACTOR = 1.7;
    /** The limit on a change. It grows while changes in one direction keep reaching it. */
    private static final double FIRST_LIMIT = 10;

    private static final double LAST_LIMIT = 1000;
    private static final double LIMIT_GROWTH = 4;
    /** Beyond this a ratio says no more than that one side stands still. */
    private static final double LARGEST_RATIO = 1e6;
    /** Without a solution beta would run off, and take the iterates to overflow. */
    private static final double RANGE = 1e24;

    private final Residuals residuals;
    private final Point marks;
    private final Slices slices;
    private final Checkpoints checkpoints = new Checkpoints(SPACING);
    private int changes;
    private double limit = FIRST_LIMIT;
    private double lastFactor = 1;

    BalancedPenalty(State state, Residuals residuals, Workers workers) {
        this.residuals = residuals;
        marks = new Point(state.plan);
        slices = new Slices(state.plan, part -> true, Stripes.WORK, workers);
    }

    @Override
    public double nextBeta(State state) {
        if (changes == MOST_CHANGES || !checkpoints.pass(state.iteration)) {
            return state.beta;
        }
        double movement = movementRatio(state);
        double factor = checkpoints.atFirst() ? 1 : Math.sqrt(movement * Math.sqrt(movement * residualRatio()));
        boolean again = (lastFactor >= limit && factor > 1) || (lastFactor <= 1 / limit && factor < 1);
        limit = again ? Math.min(LAST_LIMIT, LIMIT_GROWTH * limit) : FIRST_LIMIT;
        lastFactor = factor;
        if (factor < SMALLEST_FACTOR && factor > 1 / SMALLEST_FACTOR) {
            return state.beta;
        }
        changes++;
        double start = state.parameters.beta();
        double least = Math.min(state.beta, Math.max(start / RANGE, state.plan.leastBeta()));
        return Math.max(least, Math.min(start * RANGE, state.beta * clamp(factor, limit)));
    }

    /** How far lambda / beta has moved from the marks over how far the blocks have, weighted as in the H-norm. */
    private double movementRatio(State state) {
        double[] moved = slices.sum(2, (slice, sums) -> {
            int part = slice.part();
            double[] now = state.next.part(part);
            int to = slice.from() + slice.length();
            if (part == marks.partCount() - 1) {
                sums[1] += Vectors.squaredDistance(now, marks.part(part), slice.from(), to);
            } else {
                BlockSolver solver = state.plan.solvers().get(part);
                // The variables of a linearised block stand for its image too.
                int from = Math.max(
                        slice.from(), solver.hasProximalTerm() ? solver.rows().size() : 0);
                double weight = (1 + state.parameters.sigma(part)) * solver.factor() * solver.factor();
                sums[0] += weight * Vectors.squaredDistance(now, marks.part(part), from, to);
            }
            System.arraycopy(now, slice.from(), marks.part(part), slice.from(), slice.length());
        });
        double steps = state.tau + state.s;
        return clamp(Math.sqrt(moved[1] / steps / moved[0]) / state.beta, LARGEST_RATIO);
    }

    private double residualRatio() {
        Gauge primal = residuals.primal();
        Gauge dual = residuals.dual();
        double ratio = (primal.scaledResidual() / primal.scaledSize()) / (dual.scaledResidual() / dual.scaledSize());
        return clamp(Math.sqrt(ratio), LARGEST_RATIO);
    }

    /** A ratio of 0 / 0 is no evidence, and becomes 1. */
    private static double clamp(double ratio, double largest) {
        return Double.isNaN(ratio) ? 1 : Math.max(1 / largest, Math.min(largest, ratio));
    }
}
