package io.gsadmm.internal.function;

import io.gsadmm.SeparableFunction;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.system.Curvature;
import io.gsadmm.internal.algebra.system.QuadraticForm;
import java.util.OptionalInt;

/** {@code sum p_i x_i^2 / 2 + q_i x_i}. */
final class SeparableQuadratic implements Quadratic, SeparableFunction, Structured {
    private final Entries p;
    private final Entries q;

    SeparableQuadratic(Entries p, Entries q) {
        this.p = p;
        this.q = q;
    }

    @Override
    public double value(int i, double x) {
        return (p.at(i) * x / 2 + q.at(i)) * x;
    }

    @Override
    public double prox(int i, double v, double step) {
        return (v - step * q.at(i)) / (1 + step * p.at(i));
    }

    @Override
    public OptionalInt size() {
        return q.sizeWith(p.size());
    }

    @Override
    public QuadraticForm form(int size) {
        return new QuadraticForm(new Curvature.Diagonal(Vectors.of(size, p::at)), Vectors.of(size, q::at));
    }

    @Override
    public Structure structure(int variables) {
        return Structure.separable(i -> Pieces.smooth(q.at(i), p.at(i)));
    }
}
