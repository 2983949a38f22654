package io.gsadmm.internal.function;

import io.gsadmm.SeparableFunction;
import io.gsadmm.internal.arguments.Require;

/** {@code l1 |x|_1 + (l2 / 2) |x|^2}. */
public final class ElasticNet implements SeparableFunction, Structured {
    private final double l1;
    private final double l2;

    public ElasticNet(double l1, double l2) {
        this.l1 = Require.nonNegative("l1", l1);
        this.l2 = Require.nonNegative("l2", l2);
    }

    @Override
    public double value(int i, double x) {
        return l1 * Math.abs(x) + l2 / 2 * x * x;
    }

    @Override
    public double prox(int i, double v, double step) {
        return L1Norm.shrink(v, step * l1) / (1 + step * l2);
    }

    @Override
    public Structure structure(int variables) {
        Pieces pieces = Pieces.kink(0, -l1, l1, l2);
        return Structure.separable(i -> pieces);
    }
}
