package io.gsadmm.internal.function;

import io.gsadmm.ConvexFunction;

/** A function with rows of its own, whose multipliers the engine never sees. */
public interface Constrained extends ConvexFunction {
    /** A prox with a step that moves x by this share shows the multipliers, to all but three digits. */
    double PROBE = 1e-3;

    /** The multipliers m of its rows A, such that {@code subgradient + A'm} is one of the function without them. */
    double[] rowPrices(double[] x, double[] subgradient);
}
