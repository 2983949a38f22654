package io.gsadmm.internal.function;

import io.gsadmm.ConvexFunction;
import io.gsadmm.SeparableFunction;
import io.gsadmm.SolveContext;
import io.gsadmm.internal.arguments.Require;
import java.util.OptionalInt;

/** {@code factor f(x)}. */
public class Scaled<F extends ConvexFunction> implements ConvexFunction {
    final F inner;
    final double factor;

    private Scaled(F inner, double factor) {
        this.inner = inner;
        this.factor = Require.positive("factor", factor);
    }

    public static ConvexFunction of(ConvexFunction f, double factor) {
        return f instanceof SeparableFunction separable ? new Separable(separable, factor) : new Scaled<>(f, factor);
    }

    @Override
    public double value(double[] x) {
        return factor * inner.value(x);
    }

    @Override
    public void prox(double[] v, double step, double[] out) {
        inner.prox(v, factor * step, out);
    }

    @Override
    public OptionalInt size() {
        return inner.size();
    }

    @Override
    public ConvexFunction bind(SolveContext context) {
        return of(inner.bind(context), factor);
    }

    private static final class Separable extends Scaled<SeparableFunction> implements SeparableFunction {
        Separable(SeparableFunction inner, double factor) {
            super(inner, factor);
        }

        @Override
        public double value(int i, double x) {
            return factor * inner.value(i, x);
        }

        @Override
        public double prox(int i, double v, double step) {
            return inner.prox(i, v, factor * step);
        }

        @Override
        public void prox(double[] v, double step, double[] out, int from, int to) {
            inner.prox(v, factor * step, out, from, to);
        }
    }
}
