package io.gsadmm.model.regression.internal;

import io.gsadmm.SeparableFunction;
import io.gsadmm.internal.function.ElasticNet;

/** The elastic net on the standardised coefficients, and nothing on an intercept after them. */
final class Penalty implements SeparableFunction {
    private final int features;
    private final double l1;
    private final double l2;
    private final ElasticNet net;

    Penalty(Standardisation units, double alpha, double l1Ratio) {
        features = units.features();
        l1 = alpha * l1Ratio / units.responseUnit();
        l2 = alpha * (1 - l1Ratio);
        net = new ElasticNet(l1, l2);
    }

    @Override
    public double value(int i, double x) {
        return i < features ? net.value(i, x) : 0;
    }

    @Override
    public double prox(int i, double v, double step) {
        return i < features ? net.prox(i, v, step) : v;
    }

    /** A factor of at most 1, and as large as rounding allows, that leaves no entry of u beyond the l1 weight. */
    double shrinkage(double[] u) {
        double largest = 0;
        for (int j = 0; j < features; j++) {
            largest = Math.max(largest, Math.abs(u[j]));
        }
        return largest <= l1 ? 1 : Math.max(0, Math.nextDown(l1 / largest));
    }

    /** The Fenchel-Young gap {@code g(w) + g*(c u) - c u'w}. */
    double gap(double[] w, double c, double[] u) {
        double gap = 0;
        for (int j = 0; j < features; j++) {
            double excess = Math.abs(c * u[j]) - l1;
            gap += net.value(j, w[j]) - c * u[j] * w[j] + (excess > 0 ? excess / (2 * l2) * excess : 0);
        }
        return Math.max(0, gap);
    }
}
