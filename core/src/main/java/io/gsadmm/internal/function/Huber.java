package io.gsadmm.internal.function;

import io.gsadmm.SeparableFunction;
import io.gsadmm.internal.arguments.Require;

/** The sum of {@code x_i^2 / 2} where {@code |x_i| <= delta}, and of {@code delta (|x_i| - delta / 2)} elsewhere. */
public final class Huber implements SeparableFunction, Structured {
    private final double delta;

    public Huber(double delta) {
        this.delta = Require.positive("delta", delta);
    }

    @Override
    public double value(int i, double x) {
        double size = Math.abs(x);
        return size <= delta ? x * x / 2 : delta * (size - delta / 2);
    }

    @Override
    public double prox(int i, double v, double step) {
        return Math.abs(v) <= delta * (1 + step) ? v / (1 + step) : v - Math.copySign(step * delta, v);
    }

    @Override
    public Structure structure(int variables) {
        Pieces pieces =
                Pieces.of(new double[] {-delta, delta}, new double[] {-delta, 0, delta}, new double[] {0, 1, 0});
        return Structure.separable(i -> pieces);
    }
}
