package io.gsadmm.model.regression.internal;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.function.Logistic;

/**
 * Some rows' share of the weighted mean loss.
 *
 * @param y the standardised responses, or the classes as -1 and 1
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are shared, and nothing compares losses.
record RowLoss(StandardRows rows, double[] y, double[] weights, Standardisation units) {
    RowLoss restrict(int[] variables) {
        return new RowLoss(rows.columns(variables), y, weights, units);
    }

    double share(int row) {
        return weights[row] / units.totalWeight();
    }

    Evidence evidence(double[] w) {
        double[] scores = rows.scores(w);
        if (units.logistic()) {
            return Evidence.ofMargins(this, scores);
        }
        double[] descents = descents(scores);
        double loss = 0;
        for (int i = 0; i < y.length; i++) {
            loss += descents[i] * (y[i] - scores[i]) / 2;
        }
        return Evidence.ofSquares(loss, rows.combine(descents));
    }

    /** Minus the first derivative by each row's score. */
    double[] descents(double[] scores) {
        double[] descents = new double[y.length];
        for (int i = 0; i < y.length; i++) {
            descents[i] = share(i) * (units.logistic() ? y[i] * Logistic.error(y[i] * scores[i]) : y[i] - scores[i]);
        }
        return descents;
    }

    /** The second derivative by each row's score, at the coefficients w. */
    double[] curvatures(double[] w) {
        if (!units.logistic()) {
            double[] shares = new double[y.length];
            Vectors.addMultiple(1 / units.totalWeight(), weights, shares, y.length);
            return shares;
        }
        double[] scores = rows.scores(w);
        return Vectors.of(y.length, i -> {
            double smaller = Logistic.error(Math.abs(scores[i]));
            return share(i) * smaller * (1 - smaller);
        });
    }

    /** The Hessian times v, given its {@link #curvatures}. */
    double[] hessianTimes(double[] curvatures, double[] v) {
        double[] scores = rows.scores(v);
        for (int i = 0; i < scores.length; i++) {
            scores[i] *= curvatures[i];
        }
        return rows.combine(scores);
    }
}
