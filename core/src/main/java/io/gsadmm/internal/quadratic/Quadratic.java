package io.gsadmm.internal.quadratic;

import io.gsadmm.ConvexFunction;

/** A function whose subproblem under any map is a linear system. */
public interface Quadratic extends ConvexFunction {
    /** Its coefficients, for this many variables. */
    QuadraticForm form(int size);
}
