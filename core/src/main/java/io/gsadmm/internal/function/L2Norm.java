package io.gsadmm.internal.function;

import io.gsadmm.ConvexFunction;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import java.util.Arrays;

/** {@code weight |x|_2}. */
public final class L2Norm implements ConvexFunction {
    private final double weight;

    public L2Norm(double weight) {
        this.weight = Require.nonNegative("weight", weight);
    }

    /** The factor that shortens a vector of this norm by {@code threshold}, but not past 0. */
    static double shrinkage(double norm, double threshold) {
        return norm <= threshold ? 0 : 1 - threshold / norm;
    }

    @Override
    public double value(double[] x) {
        return weight * Vectors.norm(x);
    }

    @Override
    public void prox(double[] v, double step, double[] out) {
        double factor = shrinkage(Vectors.norm(v), step * weight);
        Arrays.setAll(out, i -> factor == 0 ? 0 : factor * v[i]);
    }
}
