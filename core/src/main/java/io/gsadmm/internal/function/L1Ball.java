package io.gsadmm.internal.function;

import io.gsadmm.ConvexFunction;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import java.util.Arrays;

/** The set {@code |x|_1 <= radius}. */
public final class L1Ball implements ConvexFunction {
    private final double radius;

    public L1Ball(double radius) {
        this.radius = Require.nonNegative("radius", radius);
    }

    @Override
    public double value(double[] x) {
        return Indicator.atMost(Arrays.stream(x).map(Math::abs).sum(), radius);
    }

    @Override
    public void prox(double[] v, double step, double[] out) {
        Arrays.setAll(out, i -> Math.abs(v[i]));
        if (Vectors.sum(out) > radius) {
            Simplex.project(out, radius, out);
        }
        Arrays.setAll(out, i -> out[i] == 0 ? 0 : Math.copySign(out[i], v[i]));
    }
}
