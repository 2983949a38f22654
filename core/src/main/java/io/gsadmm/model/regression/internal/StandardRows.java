package io.gsadmm.model.regression.internal;

import io.gsadmm.Backend;

/** A matrix A of standardised rows. Immutable. */
public sealed interface StandardRows permits StandardDense, StandardSparse {
    /** The number of columns. */
    int size();

    /** About how many multiplications a shard's step takes on these rows. */
    double work();

    /** A w. */
    double[] scores(double[] w);

    /** A' r. */
    double[] combine(double[] r);

    /** A copy of some columns, in this order. */
    StandardRows columns(int[] variables);

    /** A' diag(weights) A. */
    double[][] gram(double[] weights, Backend backend);
}
