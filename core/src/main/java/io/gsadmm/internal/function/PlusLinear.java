package io.gsadmm.internal.function;

import io.gsadmm.ConvexFunction;
import io.gsadmm.SeparableFunction;
import io.gsadmm.SolveContext;
import java.util.Arrays;
import java.util.OptionalInt;

/** {@code f(x) + q'x}. */
public class PlusLinear<F extends ConvexFunction> implements ConvexFunction {
    final F inner;
    final Entries q;
    private final OptionalInt size;

    private PlusLinear(F inner, Entries q) {
        this.inner = inner;
        this.q = q.finite();
        size = q.sizeWith(inner.size());
    }

    public static ConvexFunction of(ConvexFunction f, Entries q) {
        return f instanceof SeparableFunction separable ? new Separable(separable, q) : new PlusLinear<>(f, q);
    }

    @Override
    public double value(double[] x) {
        double sum = inner.value(x);
        for (int i = 0; i < x.length; i++) {
            sum += q.at(i) * x[i];
        }
        return sum;
    }

    @Override
    public void prox(double[] v, double step, double[] out) {
        double[] moved = new double[v.length];
        Arrays.setAll(moved, i -> v[i] - step * q.at(i));
        inner.prox(moved, step, out);
    }

    @Override
    public OptionalInt size() {
        return size;
    }

    @Override
    public ConvexFunction bind(SolveContext context) {
        return of(inner.bind(context), q);
    }

    private static final class Separable extends PlusLinear<SeparableFunction> implements SeparableFunction {
        Separable(SeparableFunction inner, Entries q) {
            super(inner, q);
        }

        @Override
        public double value(int i, double x) {
            return inner.value(i, x) + q.at(i) * x;
        }

        @Override
        public double prox(int i, double v, double step) {
            return inner.prox(i, v - step * q.at(i), step);
        }
    }
}
