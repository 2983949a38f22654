package io.gsadmm.internal.function;

import io.gsadmm.ConvexFunction;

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
}
