package io.gsadmm.internal.function;

import io.gsadmm.ConvexFunction;
import io.gsadmm.internal.algebra.Vectors;
import java.util.Arrays;

/** The set {@code |(x_1, x_2, ...)|_2 <= x_0}. */
public final class SecondOrderCone implements ConvexFunction {
    @Override
    public double value(double[] x) {
        return Indicator.atMost(tailNorm(x), x[0]);
    }

    @Override
    public void prox(double[] v, double step, double[] out) {
        double norm = tailNorm(v);
        if (norm <= v[0]) {
            System.arraycopy(v, 0, out, 0, v.length);
        } else if (norm <= -v[0]) {
            Arrays.fill(out, 0);
        } else {
            double height = (v[0] + norm) / 2;
            Arrays.setAll(out, i -> i == 0 ? height : height / norm * v[i]);
        }
    }

    private static double tailNorm(double[] x) {
        return Math.sqrt(Vectors.dot(x, x, 1, x.length));
    }
}
