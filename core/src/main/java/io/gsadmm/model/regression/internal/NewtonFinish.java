package io.gsadmm.model.regression.internal;

import io.gsadmm.internal.algebra.Vectors;
import java.util.Optional;

/**
 * Proximal Newton steps from an iterate whose support has settled. Each minimises the loss's quadratic model plus the
 * penalty, on the support and the features that most want to join it. For the squared loss that model is exact.
 */
final class NewtonFinish {
    private static final int MOST_STEPS = 100;
    private static final int LEAST_NEWCOMERS = 20;
    private static final int MOST_HALVINGS = 50;
    private static final double SUFFICIENT_DECREASE = 1e-4;

    /** Objectives this close cannot be told apart, so the gap judges the step. */
    private static final double ROUNDING = 1e-10;

    private final Shards shards;
    private final Penalty penalty;
    private final Tally tally;

    NewtonFinish(Shards shards, Penalty penalty, Tally tally) {
        this.shards = shards;
        this.penalty = penalty;
        this.tally = tally;
    }

    /** Steps until the relative gap is within the tolerance, a step fails or a limit is reached. */
    Assessment run(Assessment start, double tolerance, double beta) {
        Assessment point = start;
        for (int k = 0; k < MOST_STEPS && point.relativeGap() > tolerance; k++) {
            Optional<Assessment> next = tally.stopped().isPresent() ? Optional.empty() : step(point);
            if (next.isEmpty()) {
                break;
            }
            Assessment reached = next.get();
            tally.finishStep(
                    () -> penalty.violation(reached.w(), reached.evidence().descent()), beta);
            point = reached;
        }
        return point;
    }

    private Optional<Assessment> step(Assessment from) {
        double[] w = from.w();
        double[] descent = from.evidence().descent();
        int[] variables = variables(w, descent);
        if (variables.length == 0 || variables.length > shards.largestModel()) {
            return Optional.empty();
        }
        double[] goal = shards.model(w, variables).minimise(w, descent, penalty);
        double[] move = Vectors.of(w.length, j -> goal[j] - w[j]);
        double promised = Vectors.dot(descent, move, w.length) + penalty.total(w) - penalty.total(goal);
        double rounding = ROUNDING * from.objective();
        for (int halvings = 0; halvings <= MOST_HALVINGS && Double.isFinite(promised); halvings++) {
            double length = Math.scalb(1.0, -halvings);
            Assessment next = Assessment.of(
                    shards, penalty, halvings == 0 ? goal : Vectors.of(w.length, j -> w[j] + length * move[j]));
            double gain = from.objective() - next.objective();
            if (length * promised <= rounding) {
                return Optional.of(next).filter(last -> gain >= -rounding && last.gap() < from.gap());
            }
            if (gain >= SUFFICIENT_DECREASE * length * promised) {
                return Optional.of(next);
            }
        }
        return Optional.empty();
    }

    private int[] variables(double[] w, double[] descent) {
        int kept = 0;
        double[] urges = new double[w.length];
        for (int j = 0; j < w.length; j++) {
            boolean in = w[j] != 0 || penalty.l1(j) == 0;
            urges[j] = in ? Double.POSITIVE_INFINITY : Math.abs(descent[j]) - penalty.l1(j);
            kept += in ? 1 : 0;
        }
        int wanted = Math.min(shards.largestModel(), kept + Math.max(LEAST_NEWCOMERS, kept));
        return Indices.best(urges, Math.max(kept, wanted));
    }
}
