package io.gsadmm.internal.function;

import io.gsadmm.SeparableFunction;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.system.Curvature;
import io.gsadmm.internal.algebra.system.QuadraticForm;
import java.util.OptionalInt;

/** {@code sum p_i x_i^2 / 2 + q_i x_i}. An empty array stands for zeros, so that 0 takes any length. */
final class SeparableQuadratic implements Quadratic, SeparableFunction, Structured {
    private final double[] p;
    private final double[] q;

    SeparableQuadratic(double[] p, double[] q) {
        this.p = p;
        this.q = q;
    }

    private static double at(double[] values, int i) {
        return values.length == 0 ? 0 : values[i];
    }

    @Override
    public double value(int i, double x) {
        return (at(p, i) * x / 2 + at(q, i)) * x;
    }

    @Override
    public double prox(int i, double v, double step) {
        return (v - step * at(q, i)) / (1 + step * at(p, i));
    }

    @Override
    public OptionalInt size() {
        return q.length == 0 ? OptionalInt.empty() : OptionalInt.of(q.length);
    }

    @Override
    public QuadraticForm form(int size) {
        return new QuadraticForm(
                new Curvature.Diagonal(Vectors.of(size, i -> at(p, i))), Vectors.of(size, i -> at(q, i)));
    }

    @Override
    public Structure structure(int variables) {
        return Structure.separable(i -> Pieces.smooth(at(q, i), at(p, i)));
    }
}
