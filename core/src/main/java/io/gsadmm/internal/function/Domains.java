package io.gsadmm.internal.function;

import io.gsadmm.ConvexFunction;
import io.gsadmm.internal.algebra.Vectors;

/** The sets on which functions are finite. */
public final class Domains {
    /** A prox with so short a step is the projection on the domain. */
    static final double TINY_STEP = 1e-100;

    private Domains() {}

    public static double[] nearest(ConvexFunction function, double[] x) {
        double[] nearest = new double[x.length];
        function.prox(x, TINY_STEP, nearest);
        return nearest;
    }

    /** A step along a direction that moves x by this share of its size. */
    public static double shortStep(double[] x, double[] direction, double share) {
        double size = Vectors.largest(x);
        double step = share * (size > 0 ? size : 1) / Vectors.largest(direction);
        return Double.isFinite(step) && step > 0 ? step : share;
    }

    /** Whether the function is 0 at a point of its domain that has nothing special about it. */
    public static boolean isSet(ConvexFunction function, int size) {
        double value = function.value(nearest(function, Vectors.of(size, j -> 2 + StrictMath.cos(j))));
        return value == 0 || !Double.isFinite(value);
    }
}
