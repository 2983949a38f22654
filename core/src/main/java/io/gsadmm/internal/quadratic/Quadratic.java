package io.gsadmm.internal.quadratic;

import io.gsadmm.ConvexFunction;

/** A function {@code x'Px / 2 + q'x + constant}, whose subproblem under any map is a linear system. */
public interface Quadratic extends ConvexFunction {
    /** P, for this many variables. */
    Curvature curvature(int size);

    /** q, for this many variables. Not to be changed. */
    double[] slope(int size);
}
