package io.gsadmm.model.graphical.internal;

import io.gsadmm.SeparableFunction;

/** The sum of w[i] |x[i]|. The weights are shared, not copied: there is one for each pair of variables. */
public final class EntryPenalty implements SeparableFunction {
    private final double[] w;

    public EntryPenalty(double[] w) {
        this.w = w;
    }

    @Override
    public double value(int i, double x) {
        return w[i] * Math.abs(x);
    }

    @Override
    public double prox(int i, double v, double step) {
        double threshold = step * w[i];
        return v - Math.max(-threshold, Math.min(threshold, v));
    }

    @Override
    public void prox(double[] v, double step, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = prox(i, v[i], step);
        }
    }
}
