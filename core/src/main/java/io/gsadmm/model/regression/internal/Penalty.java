package io.gsadmm.model.regression.internal;

import io.gsadmm.SeparableFunction;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.function.ElasticNet;

/** The elastic net on the standardised coefficients, and nothing on an intercept after them. */
public final class Penalty implements SeparableFunction {
    private final Standardisation units;
    private final int features;
    private final double l1;
    private final double l2;
    private final ElasticNet net;

    /** Takes an alpha and an l1 ratio that passed the checks of {@link Consensus}. */
    public Penalty(Standardisation units, double alpha, double l1Ratio) {
        this(units, units.features(), alpha * l1Ratio / units.responseUnit(), alpha * (1 - l1Ratio));
    }

    private Penalty(Standardisation units, int features, double l1, double l2) {
        this.units = units;
        this.features = features;
        this.l1 = l1;
        this.l2 = l2;
        net = new ElasticNet(l1, l2);
    }

    /** The same penalty on so many of the features. */
    Penalty on(int count) {
        return new Penalty(units, count, l1, l2);
    }

    Standardisation units() {
        return units;
    }

    int variables() {
        return features + (units.logistic() ? 1 : 0);
    }

    double l1(int i) {
        return i < features ? l1 : 0;
    }

    double l2(int i) {
        return i < features ? l2 : 0;
    }

    /** The value at w, which has mostly zeros. */
    double total(double[] w) {
        double total = 0;
        for (int j = 0; j < features; j++) {
            if (w[j] != 0) {
                total += net.value(j, w[j]);
            }
        }
        return total;
    }

    /** The distance of u from the subdifferential at w. */
    double violation(double[] w, double[] u) {
        return Vectors.norm(Vectors.of(
                w.length,
                j -> w[j] == 0
                        ? Math.max(0, Math.abs(u[j]) - l1(j))
                        : u[j] - l1(j) * Math.signum(w[j]) - l2(j) * w[j]));
    }

    @Override
    public double value(int i, double x) {
        return i < features ? net.value(i, x) : 0;
    }

    @Override
    public double prox(int i, double v, double step) {
        return i < features ? net.prox(i, v, step) : v;
    }

    /** The largest size of u on the features. */
    double steepest(double[] u) {
        double largest = 0;
        for (int j = 0; j < features; j++) {
            // Written so that NaN is kept, with a branch that is seldom taken.
            if (!(Math.abs(u[j]) <= largest)) {
                largest = Math.max(largest, Math.abs(u[j]));
            }
        }
        return largest;
    }

    /** A factor of at most 1, and as large as rounding allows, that leaves no entry of u beyond the l1 weight. */
    double shrinkage(double[] u) {
        double largest = steepest(u);
        return largest <= l1 ? 1 : Math.max(0, Math.nextDown(l1 / largest));
    }

    /** The Fenchel-Young gap {@code g(w) + g*(c u) - c u'w}. */
    double gap(double[] w, double c, double[] u) {
        double gap = 0;
        for (int j = 0; j < features; j++) {
            double excess = Math.abs(c * u[j]) - l1;
            if (w[j] != 0 || excess > 0) {
                gap += net.value(j, w[j]) - c * u[j] * w[j] + (excess > 0 ? excess / (2 * l2) * excess : 0);
            }
        }
        return Math.max(0, gap);
    }
}
