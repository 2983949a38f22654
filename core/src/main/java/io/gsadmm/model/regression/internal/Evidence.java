package io.gsadmm.model.regression.internal;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.function.Logistic;
import java.io.Serializable;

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
    private double loss;

    /** The evidence of no rows, for {@link Standardisation#size} variables. */
    public Evidence(int size) {
        positive = new Part(size);
        negative = new Part(size);
    }

    /** Adds the rows of another, and returns this. The order of merging shows in the last digits. */
    public Evidence merge(Evidence other) {
        loss += other.loss;
        positive.merge(other.positive);
        negative.merge(other.negative);
        return this;
    }

    /** The rows' share of the mean loss. */
    public double loss() {
        return loss;
    }

    /** Centred data make the residuals sum to 0 already, so they are all of one class and have no mass. */
    void addResidual(double[] row, double residual, double share) {
        loss += share * residual * residual / 2;
        positive.quadratic = loss;
        Vectors.addMultiple(share * residual, row, positive.descent, row.length);
    }

    void addMargin(double[] row, double sign, double margin, double share) {
        Part part = sign > 0 ? positive : negative;
        double rowLoss = share * Logistic.loss(margin);
        double error = share * Logistic.error(margin);
        loss += rowLoss;
        part.mass += error;
        if (margin > OUTLIER) {
            part.quadratic += share * Math.exp(-margin);
        } else {
            part.linear += rowLoss;
        }
        Vectors.addMultiple(sign * error, row, part.descent, row.length);
    }

    /** An upper bound on the objective at w minus the optimum, once all rows are merged. */
    double gap(double[] w, Penalty penalty) {
        double up = positive.mass > negative.mass ? negative.mass / positive.mass : 1;
        double down = negative.mass > positive.mass ? positive.mass / negative.mass : 1;
        double[] descent = new double[w.length];
        Vectors.addMultiple(up, positive.descent, descent, w.length);
        Vectors.addMultiple(down, negative.descent, descent, w.length);
        double gap = Double.POSITIVE_INFINITY;
        for (double c : new double[] {1, penalty.shrinkage(descent)}) {
            gap = Math.min(gap, positive.gap(c * up) + negative.gap(c * down) + penalty.gap(w, c, descent));
        }
        return gap;
    }

    /** The sums over the rows of one class. */
    private static final class Part implements Serializable {
        private static final long serialVersionUID = 1;

        /** Minus the gradient of the loss. */
        final double[] descent;

        double mass;
        double quadratic;
        double linear;

        Part(int size) {
            descent = new double[size];
        }

        void merge(Part other) {
            Vectors.addMultiple(1, other.descent, descent, descent.length);
            mass += other.mass;
            quadratic += other.quadratic;
            linear += other.linear;
        }

        double gap(double c) {
            return (1 - c) * ((1 - c) * quadratic + linear);
        }
    }
}
