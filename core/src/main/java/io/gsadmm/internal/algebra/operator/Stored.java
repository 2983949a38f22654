package io.gsadmm.internal.algebra.operator;

import java.util.Arrays;

/**
 * A map whose entries are held by rows, so that a product can be taken over a band of them. A band begins at a multiple
 * of {@link #BAND_UNIT}.
 */
sealed interface Stored extends Operator permits DenseRows, SparseRows {
    int BAND_UNIT = 8;

    /** Writes a band of the product, or of the product without signs. */
    void multiply(double[] x, double[] out, int from, int to, boolean signed);

    /** Adds what a band gives to the transposed product, or to that without signs. */
    void addTransposed(double[] y, double[] out, int from, int to, boolean signed);

    @Override
    default void apply(double[] x, double[] out) {
        multiply(x, out, 0, rows(), true);
    }

    @Override
    default void applyTranspose(double[] y, double[] out) {
        Arrays.fill(out, 0, columns(), 0);
        addTransposed(y, out, 0, rows(), true);
    }
}
