package io.gsadmm.internal.function;

import io.gsadmm.SeparableFunction;
import java.util.OptionalInt;

/** {@code sum max(0, 1 - y_i x_i)}, for y_i = -1 or 1. */
public final class Hinge implements SeparableFunction, Structured {
    private final double[] signs;

    public Hinge(double[] labels) {
        signs = Labels.signs(labels);
    }

    @Override
    public double value(int i, double x) {
        return Math.max(0, 1 - signs[i] * x);
    }

    @Override
    public double prox(int i, double v, double step) {
        double margin = signs[i] * v;
        return signs[i] * Math.max(margin, Math.min(1, margin + step));
    }

    @Override
    public OptionalInt size() {
        return OptionalInt.of(signs.length);
    }

    @Override
    public Structure structure(int variables) {
        return Structure.separable(i -> signs[i] > 0 ? Pieces.kink(1, -1, 0, 0) : Pieces.kink(-1, 0, 1, 0));
    }
}
