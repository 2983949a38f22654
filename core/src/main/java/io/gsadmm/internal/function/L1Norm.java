package io.gsadmm.internal.function;

import io.gsadmm.SeparableFunction;
import java.util.OptionalInt;

/** {@code sum w_i |x_i|}. */
public final class L1Norm implements SeparableFunction, Structured {
    private final Entries weights;

    public L1Norm(Entries weights) {
        this.weights = weights.nonNegative();
    }

    /** Soft thresholding: moves v towards 0 by at most {@code threshold}. NaN stays NaN. */
    public static double shrink(double v, double threshold) {
        return v - Math.max(-threshold, Math.min(threshold, v));
    }

    @Override
    public double value(int i, double x) {
        return weights.at(i) * Math.abs(x);
    }

    @Override
    public double prox(int i, double v, double step) {
        return shrink(v, step * weights.at(i));
    }

    @Override
    public void prox(double[] v, double step, double[] out, int from, int to) {
        if (weights.uniform()) {
            double threshold = step * weights.at(0);
            for (int i = from; i < to; i++) {
                out[i] = shrink(v[i], threshold);
            }
        } else {
            SeparableFunction.super.prox(v, step, out, from, to);
        }
    }

    @Override
    public OptionalInt size() {
        return weights.size();
    }

    @Override
    public Structure structure(int variables) {
        return Structure.separable(i -> Pieces.kink(0, -weights.at(i), weights.at(i), 0));
    }
}
