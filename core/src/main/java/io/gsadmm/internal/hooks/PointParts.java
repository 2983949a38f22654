package io.gsadmm.internal.hooks;

/** The engine's own arrays for one point. A model's problem is unscaled, so they hold its variables. */
@FunctionalInterface
public interface PointParts {
    /** A block's array, or the multiplier's for the index after the last block. */
    double[] part(int index);
}
