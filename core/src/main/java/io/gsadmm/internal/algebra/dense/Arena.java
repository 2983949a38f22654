package io.gsadmm.internal.algebra.dense;

import io.gsadmm.internal.algebra.NumericalException;

/** Owns matrices and workspaces, and frees them when closed. One thread at a time may use each workspace. */
public interface Arena extends Memory {
    /** A matrix of zeros. */
    Matrix matrix(int rows, int columns, Precision precision);

    /** A matrix whose entries must be written before they are read. No single thread has to clear it. */
    default Matrix room(int rows, int columns, Precision precision) {
        return matrix(rows, columns, precision);
    }

    default Matrix room(int rows, int columns) {
        return room(rows, columns, Precision.DOUBLE);
    }

    /** A workspace for symmetric matrices of any order up to {@code order}. */
    Eigensolver eigensolver(int order, Precision precision);

    /** A workspace for double-precision matrices of exactly this shape, with {@code rows >= columns}. */
    Svd svd(int rows, int columns);

    default Matrix matrix(int rows, int columns) {
        return matrix(rows, columns, Precision.DOUBLE);
    }

    /** The symmetric eigendecomposition. */
    @FunctionalInterface
    interface Eigensolver {
        /**
         * Reads the upper triangle of {@code a}, which must be finite, and overwrites {@code a} with orthonormal
         * eigenvectors and {@code values} with the eigenvalues, ascending.
         *
         * @throws NumericalException if it does not converge
         */
        void decompose(Matrix a, double[] values);
    }

    /** The thin singular value decomposition. */
    @FunctionalInterface
    interface Svd {
        /**
         * Overwrites the finite matrix {@code a} with U, {@code values} with the singular values, descending, and the
         * square {@code vt} with V'.
         *
         * @throws NumericalException if it does not converge
         */
        void decompose(Matrix a, double[] values, Matrix vt);
    }
}
