package io.gsadmm;

import java.util.OptionalInt;

/**
 * A closed convex function, given by its value and its proximal operator. A constraint set is the function that is 0 on
 * the set and infinite off it.
 *
 * <p>One object may serve several blocks and solves at once, so it must not change. A function that needs working
 * state, such as a cached factorisation, overrides {@link #bind}.
 */
public interface ConvexFunction {
    /**
     * Evaluates the function.
     *
     * @param x the point, which must be left unchanged
     * @return f(x), or positive infinity outside the domain
     */
    double value(double[] x);

    /**
     * Finds the x that minimises {@code f(x) + |x - v|^2 / (2 step)}.
     *
     * @param v the point, which must be left unchanged
     * @param step a positive number
     * @param out receives the minimiser; never the same array as {@code v}
     */
    void prox(double[] v, double step, double[] out);

    /** {@return the length of x, or empty if the function takes any length} */
    default OptionalInt size() {
        return OptionalInt.empty();
    }

    /**
     * Prepares the function for one block of one solve. The engine calls the result from one thread at a time, so it
     * may keep state between calls.
     *
     * @param context the solve's threads, back end and scratch space
     * @return the same function, by default this object
     */
    default ConvexFunction bind(SolveContext context) {
        return this;
    }
}
