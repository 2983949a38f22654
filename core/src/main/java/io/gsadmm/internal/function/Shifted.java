package io.gsadmm.internal.function;

import io.gsadmm.ConvexFunction;
import io.gsadmm.SeparableFunction;
import io.gsadmm.SolveContext;
import io.gsadmm.internal.algebra.Vectors;
import java.util.Arrays;
import java.util.OptionalInt;

/**
 * {@code f(x - offset)}. Adding and removing a large offset can round a point out of the domain of f, which cannot know
 * of that; such a point is evaluated at its nearest neighbour in the domain.
 */
public class Shifted<F extends ConvexFunction> implements ConvexFunction {
    private static final double ROUNDING = 1e-14;
    /** A prox with so short a step is the projection on the domain. */
    private static final double TINY_STEP = 1e-100;

    final F inner;
    final Entries offset;
    private final OptionalInt size;

    private Shifted(F inner, Entries offset) {
        this.inner = inner;
        this.offset = offset.finite();
        size = offset.sizeWith(inner.size());
    }

    public static ConvexFunction of(ConvexFunction f, Entries offset) {
        return f instanceof SeparableFunction separable ? new Separable(separable, offset) : new Shifted<>(f, offset);
    }

    @Override
    public double value(double[] x) {
        double[] moved = moved(x);
        double value = inner.value(moved);
        if (value != Double.POSITIVE_INFINITY) {
            return value;
        }
        double[] nearest = new double[x.length];
        inner.prox(moved, TINY_STEP, nearest);
        double distance = Math.sqrt(Vectors.squaredDistance(moved, nearest, 0, x.length));
        return distance <= ROUNDING * Vectors.norm(x) ? inner.value(nearest) : value;
    }

    @Override
    public void prox(double[] v, double step, double[] out) {
        inner.prox(moved(v), step, out);
        Arrays.setAll(out, i -> out[i] + offset.at(i));
    }

    private double[] moved(double[] x) {
        double[] moved = new double[x.length];
        Arrays.setAll(moved, i -> x[i] - offset.at(i));
        return moved;
    }

    @Override
    public OptionalInt size() {
        return size;
    }

    @Override
    public ConvexFunction bind(SolveContext context) {
        return of(inner.bind(context), offset);
    }

    private static final class Separable extends Shifted<SeparableFunction> implements SeparableFunction {
        Separable(SeparableFunction inner, Entries offset) {
            super(inner, offset);
        }

        @Override
        public double value(int i, double x) {
            double moved = x - offset.at(i);
            double value = inner.value(i, moved);
            if (value != Double.POSITIVE_INFINITY) {
                return value;
            }
            double nearest = inner.prox(i, moved, TINY_STEP);
            return Math.abs(nearest - moved) <= ROUNDING * Math.abs(x) ? inner.value(i, nearest) : value;
        }

        @Override
        public double prox(int i, double v, double step) {
            return inner.prox(i, v - offset.at(i), step) + offset.at(i);
        }
    }
}
