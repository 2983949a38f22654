package io.gsadmm.internal.function;

import io.gsadmm.Backend;
import io.gsadmm.ConvexFunction;
import io.gsadmm.SolveContext;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Copies;
import io.gsadmm.internal.arguments.Require;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;

/** {@code sum log(1 + exp(-y_i a_i'x))}, for rows a_i and y_i = -1 or 1. */
public final class LogisticLoss implements ConvexFunction {
    private final double[][] rows;
    private final double[] signs;

    public LogisticLoss(double[][] a, double[] labels) {
        rows = Require.matrix("a", Copies.of(a));
        signs = Labels.signs(Require.length("labels", labels, a.length));
    }

    @Override
    public double value(double[] x) {
        return value(rows, signs, i -> 1, x);
    }

    static double value(double[][] rows, double[] signs, IntToDoubleFunction weight, double[] x) {
        double sum = 0;
        for (int i = 0; i < rows.length; i++) {
            sum += weight.applyAsDouble(i) * Logistic.loss(signs[i] * Vectors.dot(rows[i], x, x.length));
        }
        return sum;
    }

    @Override
    public void prox(double[] v, double step, double[] out) {
        new LogisticNewton(rows, signs, 0, Backend.AUTO).prox(v, step, out);
    }

    @Override
    public OptionalInt size() {
        return OptionalInt.of(rows[0].length);
    }

    @Override
    public ConvexFunction bind(SolveContext context) {
        return new LogisticNewton(rows, signs, 0, context.backend());
    }
}
