package io.gsadmm.internal.function;

import io.gsadmm.SeparableFunction;
import java.util.OptionalInt;

/** {@code sum log(1 + exp(-y_i x_i))}, for y_i = -1 or 1. */
public final class Logistic implements SeparableFunction {
    private final double[] signs;

    public Logistic(double[] labels) {
        signs = Labels.signs(labels);
    }

    /** {@code log(1 + exp(-margin))}, without overflow. */
    public static double loss(double margin) {
        return Math.max(0, -margin) + Math.log1p(Math.exp(-Math.abs(margin)));
    }

    /** The probability of the wrong class, which is minus the slope of the loss. */
    public static double error(double margin) {
        return 1 / (1 + Math.exp(margin));
    }

    @Override
    public double value(int i, double x) {
        return loss(signs[i] * x);
    }

    /**
     * Newton's method on {@code u - w - step error(u) = 0}. The left side is convex below 0 and concave above, so from
     * the point of [w, w + step] nearest to 0 every step goes the same way, until rounding ends it.
     */
    @Override
    public double prox(int i, double v, double step) {
        double w = signs[i] * v;
        double u = Math.max(w, Math.min(w + step, 0));
        double move = newtonStep(u, w, step);
        double direction = Math.signum(move);
        while (direction * move > Math.ulp(u)) {
            u += move;
            // The next step would be below move^2 / 2.
            move = Math.abs(move) < 1e-9 ? 0 : newtonStep(u, w, step);
        }
        return signs[i] * u;
    }

    private static double newtonStep(double u, double w, double step) {
        double error = error(u);
        return (w - u + step * error) / (1 + step * error * (1 - error));
    }

    @Override
    public OptionalInt size() {
        return OptionalInt.of(signs.length);
    }
}
