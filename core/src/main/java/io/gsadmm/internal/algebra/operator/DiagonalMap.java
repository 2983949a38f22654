package io.gsadmm.internal.algebra.operator;

import io.gsadmm.linear.LinearMap;

/** A diagonal matrix, which shares its entries with whoever made it. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
public record DiagonalMap(double[] diagonal) implements LinearMap {
    @Override
    public int rows() {
        return diagonal.length;
    }

    @Override
    public int columns() {
        return diagonal.length;
    }

    @Override
    public void apply(double[] x, double[] out) {
        for (int j = 0; j < diagonal.length; j++) {
            out[j] = diagonal[j] * x[j];
        }
    }

    @Override
    public void applyTranspose(double[] y, double[] out) {
        apply(y, out);
    }

    @Override
    public boolean visitEntries(EntryVisitor visitor) {
        for (int j = 0; j < diagonal.length; j++) {
            visitor.entry(j, j, diagonal[j]);
        }
        return true;
    }
}
