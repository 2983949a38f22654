package io.gsadmm;

/**
 * A problem that is solved again and again with other numbers. It keeps its scaling, orderings and factorisations, and
 * each solve starts from the last answer. If only a few entries of the right-hand side keep changing, it learns how the
 * answer follows them, and moves the start accordingly. Every result makes the same promise as that of a fresh solve.
 *
 * <p>One thread at a time may use it. It may pass to another through anything that orders memory, such as a lock or an
 * executor. Several prepared problems may share a solver and run at once. Results are immutable, and stay valid.
 *
 * <p>The library implements it, and may add methods.
 */
public interface PreparedProblem extends AutoCloseable {
    /** {@return the problem as it now stands} */
    Problem problem();

    /**
     * Changes the right-hand side.
     *
     * @param c an entry for each row
     * @return this object
     * @throws IllegalArgumentException if the length is wrong or an entry is not finite; nothing changes then
     */
    PreparedProblem setC(double... c);

    /**
     * Changes a block's function. New linear costs and bounds are cheap, and so is any function with the same P, or
     * with none before and after. Other changes are allowed too, but may cost a new set-up.
     *
     * @param block the block's number
     * @param function its new function
     * @return this object
     * @throws IllegalArgumentException if there is no such block, or the sizes differ; nothing changes then
     */
    PreparedProblem setFunction(int block, ConvexFunction function);

    /**
     * Changes a block's function, as {@link #setFunction(int, ConvexFunction)} does.
     *
     * @param block the block's name
     * @param function its new function
     * @return this object
     */
    PreparedProblem setFunction(String block, ConvexFunction function);

    /**
     * Solves the problem as it now stands. The first call does the set-up. A solve that finds no solution, fails or
     * throws is forgotten: the next sets up again, and starts from the answer before it.
     *
     * @return the result
     * @throws IllegalStateException if this is closed
     * @throws BlockException if a block's code throws
     */
    Result solve();

    /** Frees what it keeps, also outside the heap. It does not close the solver. */
    @Override
    void close();
}
