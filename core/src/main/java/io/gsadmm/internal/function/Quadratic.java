package io.gsadmm.internal.function;

import io.gsadmm.ConvexFunction;
import io.gsadmm.internal.algebra.system.QuadraticForm;

/** A function whose subproblem under any map is a linear system. */
public interface Quadratic extends ConvexFunction {
    /** Its coefficients, for this many variables. */
    QuadraticForm form(int size);
}
