package io.gsadmm.internal.algebra.dense;

/** How a product takes a factor. */
public enum Op {
    PLAIN,
    TRANSPOSED;

    public int rows(Matrix a) {
        return this == PLAIN ? a.rows() : a.columns();
    }

    public int columns(Matrix a) {
        return this == PLAIN ? a.columns() : a.rows();
    }
}
