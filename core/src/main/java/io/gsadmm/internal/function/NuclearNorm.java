package io.gsadmm.internal.function;

import io.gsadmm.Backend;
import io.gsadmm.ConvexFunction;
import io.gsadmm.SolveContext;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.algebra.spectral.ThinSvd;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.internal.tasks.CallingThread;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * {@code weight} times the sum of the singular values of a matrix that is stored row by row. It borrows the workspaces
 * of the solve that it is bound to; unbound, each call makes and frees its own.
 */
public final class NuclearNorm implements ConvexFunction {
    final int rows;
    private final int columns;
    private final double weight;
    private final @Nullable SolveContext context;

    public NuclearNorm(int rows, int columns, double weight) {
        this(Require.atLeast("rows", rows, 1), Require.atLeast("columns", columns, 1), weight, null);
    }

    private NuclearNorm(int rows, int columns, double weight, @Nullable SolveContext context) {
        Require.that(
                (long) rows * columns < Integer.MAX_VALUE - 8,
                "a matrix of %d rows and %d columns has more entries than an array can hold",
                rows,
                columns);
        this.rows = rows;
        this.columns = columns;
        this.weight = Require.nonNegative("weight", weight);
        this.context = context;
    }

    @Override
    public double value(double[] x) {
        double[] sum = new double[1];
        withSvd(svd -> sum[0] = Vectors.sum(svd.singularValues(Require.length("x", x, rows * columns))));
        return weight * sum[0];
    }

    @Override
    public void prox(double[] v, double step, double[] out) {
        withSvd(svd -> svd.shrink(Require.length("v", v, rows * columns), step * weight, out));
    }

    @Override
    public OptionalInt size() {
        return OptionalInt.of(rows * columns);
    }

    @Override
    public ConvexFunction bind(SolveContext solve) {
        return new NuclearNorm(rows, columns, weight, solve);
    }

    private void withSvd(Consumer<ThinSvd> work) {
        if (context != null) {
            context.withScratch(new Shape(rows, columns, context), work);
            return;
        }
        try (ThinSvd svd = new ThinSvd(rows, columns, (CallingThread) Backends.of(Backend.AUTO)::id)) {
            work.accept(svd);
        }
    }

    private record Shape(int rows, int columns, SolveContext context) implements Supplier<ThinSvd> {
        @Override
        public ThinSvd get() {
            return new ThinSvd(rows, columns, context);
        }
    }
}
