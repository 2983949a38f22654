package io.gsadmm.model.graphical;

/** What the refits of an {@link EdgeResampling} found. Immutable. The library implements it, and may add methods. */
public interface ResampledEdges {
    /** {@return how many refits were solved; the other methods describe these} */
    int solved();

    /** {@return how many had no solution, a constant column, or reached the iteration limit} */
    int failed();

    /** {@return how many were left undone, because the call was cancelled or ran out of time} */
    int undone();

    /**
     * Gives the share of the refits that have an edge.
     *
     * @param first one variable, from 0
     * @param second another
     * @return from 0 to 1, or NaN if no refit was solved
     */
    double frequency(int first, int second);

    /**
     * Gives a quantile of an edge's partial correlation, which is 0 in a refit without it. The penalty shrinks every
     * estimate, so the range between two quantiles shows how stable an edge is, and is no confidence interval.
     *
     * @param first one variable, from 0
     * @param second another
     * @param level from 0 to 1
     * @return the quantile, interpolated as R does by default, or NaN if no refit was solved
     */
    double quantile(int first, int second, double level);
}
