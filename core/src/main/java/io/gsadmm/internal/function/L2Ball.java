package io.gsadmm.internal.function;

import io.gsadmm.ConvexFunction;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import java.util.Arrays;

/** The set {@code |x|_2 <= radius}. */
public final class L2Ball implements ConvexFunction {
    private final double radius;

    public L2Ball(double radius) {
        this.radius = Require.nonNegative("radius", radius);
    }

    @Override
    public double value(double[] x) {
        return Indicator.atMost(Vectors.norm(x), radius);
    }

    @Override
    public void prox(double[] v, double step, double[] out) {
        double norm = Vectors.norm(v);
        double factor = norm <= radius ? 1 : radius / norm;
        Arrays.setAll(out, i -> factor * v[i]);
    }
}
