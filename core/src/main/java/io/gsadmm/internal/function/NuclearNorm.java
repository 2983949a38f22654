package io.gsadmm.internal.function;

import io.gsadmm.SolveContext;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.spectral.ThinSvd;
import io.gsadmm.internal.arguments.Require;
import java.util.function.Supplier;

/** {@code weight} times the sum of the singular values. */
public final class NuclearNorm extends MatrixFunction {
    private final int rows;
    private final int columns;
    private final double weight;

    public NuclearNorm(int rows, int columns, double weight) {
        super(Require.atLeast("rows", rows, 1), Require.atLeast("columns", columns, 1));
        this.rows = rows;
        this.columns = columns;
        this.weight = Require.nonNegative("weight", weight);
    }

    @Override
    double value(double[] x, SolveContext context) {
        double[] sum = new double[1];
        context.withScratch(new Shape(rows, columns, context), svd -> sum[0] = Vectors.sum(svd.singularValues(x)));
        return weight * sum[0];
    }

    @Override
    void prox(double[] v, double step, double[] out, SolveContext context) {
        context.withScratch(new Shape(rows, columns, context), svd -> svd.shrink(v, step * weight, out));
    }

    private record Shape(int rows, int columns, SolveContext context) implements Supplier<ThinSvd> {
        @Override
        public ThinSvd get() {
            return new ThinSvd(rows, columns, context);
        }
    }
}
