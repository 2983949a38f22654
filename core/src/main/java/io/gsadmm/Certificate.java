package io.gsadmm;

/**
 * The evidence that a problem has no solution, in its own units. Arrays are copies. The library implements it, and may
 * add methods.
 */
public interface Certificate {
    /**
     * Gives the weights v of rows that cannot hold together: {@code v'(Ax + By)} is less than {@code v'c} wherever the
     * functions are finite.
     *
     * @return one for each row, the largest of size 1; zeros if the problem is unbounded
     */
    double[] rowWeights();

    /** {@return the rows that have a weight, from 0, with those that conflict most first, whatever their units} */
    int[] conflictingRows();

    /**
     * Gives a block's part of a direction in which the constraint keeps holding and the objective falls without end.
     *
     * @param block its position in {@link Problem#blocks()}
     * @return one for each variable, the largest of all blocks of size 1; zeros if the problem is infeasible
     */
    double[] ray(int block);
}
