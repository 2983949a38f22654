package io.gsadmm.internal.tuning;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.engine.Engine;
import io.gsadmm.internal.engine.Point;
import io.gsadmm.internal.engine.State;
import io.gsadmm.internal.setup.RowSums;
import io.gsadmm.internal.stopping.Residuals;
import java.util.List;

/**
 * Moves beta, and each row's own penalty, towards where the multiplier and the blocks travel equally far between two
 * restarts. So a row whose slack rests on a bound grows heavy, and a row that does not bind grows light. They change a
 * bounded number of times, so the paper's theorem applies from the last change on.
 */
final class RowPenalties {
    private static final int MOST_CHANGES = 1000;
    /** The shares of the way that beta and a row's weight go, in logarithms. */
    private static final double BETA_GAIN = 0.5;

    private static final double ROW_GAIN = 0.5;
    /** The share of its logarithm that a weight keeps without new evidence. */
    private static final double MEMORY = 0.95;
    /** A row's squared travel counts as at least this share of the mean. */
    private static final double FLOOR = 1e-3;

    private static final double RANGE = Math.log(1e4);

    private static final double LARGEST_BETA_STEP = Math.log(100);
    private static final double LEAST_PULL = 0.3;
    private static final double BETA_RANGE = 1e12;
    /** Between two changes, the iterations take at least this many times the work of one. */
    private static final double WORK_RATIO = 2;

    private final State state;
    private final Engine engine;
    private final Residuals residuals;
    private final double[] logWeights;
    private final double firstBeta;
    private final double leastGap;
    private int changes;
    private int changedAt;

    RowPenalties(State state, Engine engine, Residuals residuals) {
        this.residuals = residuals;
        this.state = state;
        this.engine = engine;
        logWeights = state.plan.logWeights();
        firstBeta = state.beta;
        leastGap = WORK_RATIO * state.plan.rescaleWork() / state.plan.stepWork();
    }

    /** Looks at the way from {@code anchor} to the next point. */
    void update(Point anchor) {
        if (changes == MOST_CHANGES || state.iteration - changedAt < leastGap) {
            return;
        }
        double[] blocks = blockTravel(anchor);
        double[] now = state.next.multiplier();
        double[] then = anchor.multiplier();
        double[] multiplier = Vectors.of(now.length, i -> square((now[i] - then[i]) / state.beta));
        double blockMean = Vectors.sum(blocks) / now.length;
        double multiplierMean = Vectors.sum(multiplier) / now.length;
        double balance = StrictMath.log(multiplierMean / blockMean) / 2;
        if (Double.isNaN(balance)) {
            return;
        }
        changes++;
        changedAt = state.iteration;
        // Travel says nothing once it is rounding, so a residual that fails alone pulls too, and always gains.
        int lagging = residuals.lagging();
        double step = BETA_GAIN * balance + lagging;
        step = lagging == 0 ? step : lagging * Math.max(lagging * step, LEAST_PULL);
        double beta = state.beta * StrictMath.exp(clamp(step, LARGEST_BETA_STEP));
        double least = Math.min(state.beta, Math.max(firstBeta / BETA_RANGE, state.plan.leastBeta()));
        state.beta = Math.max(least, Math.min(firstBeta * BETA_RANGE, beta));
        if (Double.isFinite(balance)) {
            state.plan.averageOverGroups(blocks);
            state.plan.averageOverGroups(multiplier);
            engine.scaleRows(Vectors.of(
                    now.length,
                    i -> reweigh(i, (multiplier[i] / multiplierMean + FLOOR) / (blocks[i] / blockMean + FLOOR))));
        }
    }

    /** Returns the factor for the row's scale, whose square is its weight. */
    private double reweigh(int row, double squaredRatio) {
        double before = logWeights[row];
        logWeights[row] = clamp(MEMORY * before + ROW_GAIN * StrictMath.log(squaredRatio) / 2, RANGE);
        return StrictMath.exp((logWeights[row] - before) / 2);
    }

    /** For each row, the squared travel of the images on it. */
    private double[] blockTravel(Point anchor) {
        List<double[]> travel = engine.overBlocks(update -> {
            int part = update.index();
            double[] now = state.next.part(part);
            double[] then = anchor.part(part);
            double weight = state.carriesOver(part) ? state.squaredWeight(part) : 0;
            int size = state.plan.solvers().get(part).rows().size();
            // A linearised block's variables travel on all its rows alike.
            double spread = Vectors.squaredDistance(now, then, size, now.length) / size;
            return Vectors.of(size, i -> weight * (square(now[i] - then[i]) + spread));
        });
        return state.plan.rowSums().of(RowSums.Summands.of(travel::get));
    }

    private static double square(double value) {
        return value * value;
    }

    private static double clamp(double value, double limit) {
        return Math.max(-limit, Math.min(limit, value));
    }
}
