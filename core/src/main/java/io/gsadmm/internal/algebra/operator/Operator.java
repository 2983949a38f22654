package io.gsadmm.internal.algebra.operator;

import io.gsadmm.linear.LinearMap;
import java.util.Arrays;

/** A linear map in the form that suits its entries: dense, sparse, or matrix-free. */
public sealed interface Operator extends LinearMap permits Stored, MatrixFree {
    /** Copies a map, with all its rows. */
    static Operator of(LinearMap map) {
        return new Sparsity(map).copyAllRows();
    }

    /** The number of entries that are stored. */
    long entries();

    /** Multiplies each row by a number, in place. From then on, one thread at a time may use the operator. */
    void scaleRows(double[] factors);

    /** For each row i, the sum of {@code a_ij^2 weights_j}; an estimate if the map is matrix-free. */
    double[] rowSquares(double[] weights);

    /** For each column j, the sum of {@code a_ij^2 weights_i}; an estimate if the map is matrix-free. */
    double[] columnSquares(double[] weights);

    /** The squared length of each column. */
    default double[] columnSquares() {
        double[] ones = new double[rows()];
        Arrays.fill(ones, 1);
        return columnSquares(ones);
    }
}
