package io.gsadmm.internal.function;

import io.gsadmm.ConvexFunction;
import io.gsadmm.SeparableFunction;
import io.gsadmm.SolveContext;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import java.util.OptionalInt;

/**
 * {@code factor f(x - offset) + q'x}. Adding and removing a large offset can round a point out of the domain of f,
 * which cannot know of that; such a point is evaluated at its nearest neighbour in the domain.
 */
public class Wrapped<F extends ConvexFunction> implements ConvexFunction {
    private static final double ROUNDING = 1e-14;
    private static final Entries NONE = Entries.all("none", 0);

    final F inner;
    final double factor;
    final Entries offset;
    final Entries q;
    private final OptionalInt size;

    private Wrapped(F inner, double factor, Entries offset, Entries q) {
        this.inner = inner;
        this.factor = Require.positive("factor", factor);
        this.offset = offset.finite();
        this.q = q.finite();
        size = q.sizeWith(offset.sizeWith(inner.size()));
    }

    public static ConvexFunction scaled(ConvexFunction f, double factor) {
        return of(f, factor, NONE, NONE);
    }

    public static ConvexFunction shifted(ConvexFunction f, Entries offset) {
        return of(f, 1, offset, NONE);
    }

    public static ConvexFunction plusLinear(ConvexFunction f, Entries q) {
        return of(f, 1, NONE, q);
    }

    private static ConvexFunction of(ConvexFunction f, double factor, Entries offset, Entries q) {
        return f instanceof SeparableFunction separable
                ? new Separable(separable, factor, offset, q)
                : new Wrapped<>(f, factor, offset, q);
    }

    @Override
    public double value(double[] x) {
        double[] moved = moved(x, 0, new double[x.length]);
        double value = inner.value(moved);
        if (value == Double.POSITIVE_INFINITY) {
            double[] nearest = Domains.nearest(inner, moved);
            double distance = Math.sqrt(Vectors.squaredDistance(moved, nearest, 0, x.length));
            value = distance <= ROUNDING * Vectors.norm(x) ? inner.value(nearest) : value;
        }
        value *= factor;
        for (int i = 0; i < x.length; i++) {
            value += q.at(i) * x[i];
        }
        return value;
    }

    @Override
    public void prox(double[] v, double step, double[] out) {
        inner.prox(moved(v, step, room(v.length)), factor * step, out);
        offset.addTo(1, out);
    }

    /** Space for the inner function's argument. */
    double[] room(int length) {
        return new double[length];
    }

    private double[] moved(double[] v, double step, double[] moved) {
        System.arraycopy(v, 0, moved, 0, v.length);
        q.addTo(-step, moved);
        offset.addTo(-1, moved);
        return moved;
    }

    @Override
    public OptionalInt size() {
        return size;
    }

    @Override
    public ConvexFunction bind(SolveContext context) {
        ConvexFunction bound = inner.bind(context);
        return bound instanceof SeparableFunction ? of(bound, factor, offset, q) : new Bound(bound, factor, offset, q);
    }

    /** One thread at a time uses it, so it can keep its space. */
    private static final class Bound extends Wrapped<ConvexFunction> {
        private double[] room = new double[0];

        Bound(ConvexFunction inner, double factor, Entries offset, Entries q) {
            super(inner, factor, offset, q);
        }

        @Override
        double[] room(int length) {
            room = room.length == length ? room : new double[length];
            return room;
        }
    }

    private static final class Separable extends Wrapped<SeparableFunction> implements SeparableFunction {
        Separable(SeparableFunction inner, double factor, Entries offset, Entries q) {
            super(inner, factor, offset, q);
        }

        @Override
        public double value(int i, double x) {
            double moved = x - offset.at(i);
            double value = inner.value(i, moved);
            if (value == Double.POSITIVE_INFINITY) {
                double nearest = inner.prox(i, moved, Domains.TINY_STEP);
                value = Math.abs(nearest - moved) <= ROUNDING * Math.abs(x) ? inner.value(i, nearest) : value;
            }
            return factor * value + q.at(i) * x;
        }

        @Override
        public double prox(int i, double v, double step) {
            return inner.prox(i, v - step * q.at(i) - offset.at(i), factor * step) + offset.at(i);
        }
    }
}
