package io.gsadmm.internal.function;

import io.gsadmm.Backend;
import io.gsadmm.ConvexFunction;
import io.gsadmm.SolveContext;
import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.internal.tasks.Resources;
import java.util.OptionalInt;
import java.util.function.IntConsumer;

/**
 * A function of a matrix, stored row by row, that needs a back end and workspaces. It borrows those of the solve that
 * it is bound to; unbound, each call makes and frees its own.
 */
public abstract class MatrixFunction implements ConvexFunction {
    private final int size;

    MatrixFunction(int rows, int columns) {
        Require.that(
                (long) rows * columns < Integer.MAX_VALUE - 8,
                "a matrix of %d rows and %d columns has more entries than an array can hold",
                rows,
                columns);
        size = rows * columns;
    }

    abstract double value(double[] x, SolveContext context);

    abstract void prox(double[] v, double step, double[] out, SolveContext context);

    @Override
    public final double value(double[] x) {
        try (Resources resources = new Resources(new CallingThread())) {
            return value(Require.length("x", x, size), resources);
        }
    }

    @Override
    public final void prox(double[] v, double step, double[] out) {
        try (Resources resources = new Resources(new CallingThread())) {
            prox(Require.length("v", v, size), step, out, resources);
        }
    }

    @Override
    public final OptionalInt size() {
        return OptionalInt.of(size);
    }

    @Override
    public final ConvexFunction bind(SolveContext context) {
        return new Bound(this, context);
    }

    private record Bound(MatrixFunction function, SolveContext context) implements ConvexFunction {
        @Override
        public double value(double[] x) {
            return function.value(x, context);
        }

        @Override
        public void prox(double[] v, double step, double[] out) {
            function.prox(v, step, out, context);
        }

        @Override
        public OptionalInt size() {
            return function.size();
        }
    }

    private static final class CallingThread implements Workers {
        @Override
        public int threads() {
            return 1;
        }

        @Override
        public Backend backend() {
            return Backends.of(Backend.AUTO).id();
        }

        @Override
        public void forEach(int count, IntConsumer task) {
            for (int i = 0; i < count; i++) {
                task.accept(i);
            }
        }
    }
}
