package io.gsadmm.model.graphical.internal;

import io.gsadmm.Settings;
import io.gsadmm.WarmStart;
import io.gsadmm.internal.algebra.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Predicts each solution on a path of penalties from the last three. The blocks are extrapolated in the logarithm of
 * the penalty; the multiplier in the penalty itself, to which it is proportional on the edges.
 */
public final class PathStarts {
    private static final int KEPT = 3;
    /** The path has kinks where edges enter, so only part of its curvature is trusted. */
    private static final double CURVATURE = 0.5;
    /** The longest step to extrapolate over, as a multiple of the one before. */
    private static final double REACH = 2;

    /** Newest first. */
    private final List<Solution> known = new ArrayList<>();

    private record Solution(double penalty, WarmStart point) {}

    public void add(double penalty, WarmStart solution) {
        known.add(0, new Solution(penalty, solution));
        if (known.size() > KEPT) {
            known.remove(KEPT);
        }
    }

    /** The settings with a start for this penalty, if a solution is known. */
    public Settings startAt(double penalty, Settings settings) {
        if (known.isEmpty()) {
            return settings;
        }
        double[] weights = weights(penalty, Math::log);
        List<double[]> blocks = IntStream.range(0, known.get(0).point().blockCount())
                .mapToObj(i -> combine(weights, point -> point.block(i)))
                .toList();
        double[] multiplier = combine(weights(penalty, p -> p), WarmStart::multiplier);
        // A short solve leaves a noisy beta behind.
        double logBeta = known.stream()
                .mapToDouble(solution -> Math.log(solution.point().beta().orElse(1)))
                .average()
                .orElseThrow();
        return settings.withWarmStart(WarmStart.of(blocks, multiplier).withBeta(Math.exp(logBeta)));
    }

    /** Newton's interpolation formula, as a weight for each solution that it uses. */
    private double[] weights(double penalty, DoubleUnaryOperator axis) {
        double[] at = known.stream()
                .mapToDouble(solution -> axis.applyAsDouble(solution.penalty()) - axis.applyAsDouble(penalty))
                .toArray();
        double ahead = at.length == 1 ? Double.NaN : at[0] / (at[1] - at[0]);
        if (!(Math.abs(ahead) <= REACH)) {
            return new double[] {1};
        }
        if (at.length == 2 || !(Math.abs(at[0] / (at[2] - at[1])) <= REACH)) {
            return new double[] {1 + ahead, -ahead};
        }
        double bend = CURVATURE * at[0] * at[1] / (at[2] - at[0]);
        double near = bend / (at[1] - at[0]);
        double far = bend / (at[2] - at[1]);
        return new double[] {1 + ahead + near, -ahead - near - far, far};
    }

    private double[] combine(double[] weights, Function<WarmStart, double[]> part) {
        double[] sum = part.apply(known.get(0).point());
        Vectors.addMultiple(weights[0] - 1, sum, sum, sum.length);
        for (int k = 1; k < weights.length; k++) {
            Vectors.addMultiple(weights[k], part.apply(known.get(k).point()), sum, sum.length);
        }
        return sum;
    }
}
