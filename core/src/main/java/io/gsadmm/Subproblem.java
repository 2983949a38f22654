package io.gsadmm;

/**
 * A block's whole subproblem, for when you can solve it better than the engine would from a prox and a map. The rules
 * on state are those of {@link ConvexFunction}.
 */
public interface Subproblem {
    /**
     * Evaluates the block's function.
     *
     * @param x the point, which must be left unchanged
     * @return f(x), or positive infinity outside the domain
     */
    double value(double[] x);

    /**
     * Finds an x that minimises {@code f(x) + (weight / 2) |A x - target|^2}, where A is the block's map.
     *
     * @param target one entry for each row of A, which must be left unchanged
     * @param weight a positive number
     * @param x holds the previous answer on entry, and receives the minimiser
     */
    void solve(double[] target, double weight, double[] x);

    /**
     * Prepares the subproblem for one block of one solve.
     *
     * @param context the solve's threads, back end and scratch space
     * @return the same subproblem, by default this object
     */
    default Subproblem bind(SolveContext context) {
        return this;
    }
}
