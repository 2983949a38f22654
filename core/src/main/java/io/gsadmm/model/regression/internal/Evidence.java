package io.gsadmm.model.regression.internal;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.function.Logistic;
import java.io.Serializable;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Sums over rows that bound the duality gap at a point w, from one pass over the data.
 *
 * <p>The dual point is each row's slope of the loss, times a factor c in [0, 1] for its class. The factors make the
 * slopes sum to 0, as a free intercept demands, and may bring them into the domain of the penalty's conjugate. The gap
 * is then a sum of Fenchel-Young gaps: the penalty's, and for each row {@code (1 - c)^2 r^2 / 2} under the squared
 * loss. Under the logistic loss it is the divergence KL(c e, e) of the row's error probability e, which is at most both
 * {@code (1 - c)^2 exp(-margin)} and {@code (1 - c) loss}.
 */
public final class Evidence implements Serializable {
    private static final long serialVersionUID = 1;
    /** Below this margin the quadratic bound is the poorer one. */
    private static final double OUTLIER = -5;

    private final Part positive;
    private final Part negative;
    private final double loss;

    private Evidence(double loss, Part positive, Part negative) {
        this.loss = loss;
        this.positive = positive;
        this.negative = negative;
    }

    /** Centred data make the residuals sum to 0 already, so they are all of one class and have no mass. */
    static Evidence ofSquares(double loss, double[] descent) {
        return new Evidence(loss, new Part(descent, 0, loss, 0), new Part(new double[0], 0, 0, 0));
    }

    static Evidence ofMargins(RowLoss rows, double[] scores) {
        double loss = 0;
        Part[] parts = new Part[2];
        for (int k = 0; k < parts.length; k++) {
            double sign = 1 - 2 * k;
            double[] descents = new double[scores.length];
            double quadratic = 0;
            double linear = 0;
            for (int i = 0; i < scores.length; i++) {
                if (rows.y()[i] == sign) {
                    double margin = sign * scores[i];
                    double rowLoss = rows.share(i) * Logistic.loss(margin);
                    descents[i] = sign * rows.share(i) * Logistic.error(margin);
                    loss += rowLoss;
                    quadratic += margin > OUTLIER ? rows.share(i) * Math.exp(-margin) : 0;
                    linear += margin > OUTLIER ? 0 : rowLoss;
                }
            }
            parts[k] = new Part(rows.rows().combine(descents), sign * Vectors.sum(descents), quadratic, linear);
        }
        return new Evidence(loss, parts[0], parts[1]);
    }

    /** The evidence of all these rows. Their order shows in the last digits. */
    static Evidence sum(List<Evidence> parts) {
        return parts.stream()
                .reduce((a, b) ->
                        new Evidence(a.loss + b.loss, a.positive.plus(b.positive), a.negative.plus(b.negative)))
                .orElseThrow();
    }

    /** The rows' share of the mean loss. */
    double loss() {
        return loss;
    }

    /** Minus the gradient of that share. It must not be written to. */
    double[] descent() {
        return descent(1, 1);
    }

    private double[] descent(double up, double down) {
        if (negative.descent.length == 0) {
            return positive.descent;
        }
        double[] descent = new double[positive.descent.length];
        Vectors.addMultiple(up, positive.descent, descent, descent.length);
        Vectors.addMultiple(down, negative.descent, descent, descent.length);
        return descent;
    }

    /** An upper bound on the objective at w minus the optimum, once all rows are merged. */
    double gap(double[] w, Penalty penalty) {
        double up = positive.mass > negative.mass ? negative.mass / positive.mass : 1;
        double down = negative.mass > positive.mass ? positive.mass / negative.mass : 1;
        double[] descent = descent(up, down);
        DoubleUnaryOperator gap = c -> positive.gap(c * up) + negative.gap(c * down) + penalty.gap(w, c, descent);
        double shrinkage = penalty.shrinkage(descent);
        double shrunk = gap.applyAsDouble(shrinkage);
        // Without a ridge term, the conjugate is infinite wherever shrinking was needed.
        return shrinkage == 1 || penalty.l2(0) == 0 ? shrunk : Math.min(shrunk, gap.applyAsDouble(1));
    }

    /** The sums over the rows of one class. */
    private static final class Part implements Serializable {
        private static final long serialVersionUID = 1;

        /** Minus the gradient of the loss. */
        final double[] descent;

        final double mass;
        final double quadratic;
        final double linear;

        Part(double[] descent, double mass, double quadratic, double linear) {
            this.descent = descent;
            this.mass = mass;
            this.quadratic = quadratic;
            this.linear = linear;
        }

        Part plus(Part other) {
            double[] sum = descent.clone();
            Vectors.addMultiple(1, other.descent, sum, sum.length);
            return new Part(sum, mass + other.mass, quadratic + other.quadratic, linear + other.linear);
        }

        double gap(double c) {
            return (1 - c) * ((1 - c) * quadratic + linear);
        }
    }
}
