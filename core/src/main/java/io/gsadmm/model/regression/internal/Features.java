package io.gsadmm.model.regression.internal;

/** The features of some rows, in the data's own units. Immutable. */
public sealed interface Features permits DenseFeatures, SparseFeatures {
    int columns();

    /** How many numbers are stored. */
    long entries();

    /** Some of the rows, in this order. */
    Features rows(int[] rows);

    /** One row times the coefficients. */
    double dot(int row, double[] coefficients);

    Moments moments(double[] response, double[] weights);

    /** A standardised copy. */
    StandardRows standardise(Standardisation units);
}
