package io.gsadmm.internal.algebra.operator;

import io.gsadmm.linear.LinearMap;

/** A multiple of the identity. */
public record ScaledIdentity(int rows, double factor) implements LinearMap {
    @Override
    public int columns() {
        return rows;
    }

    @Override
    public void apply(double[] x, double[] out) {
        for (int i = 0; i < rows; i++) {
            out[i] = factor * x[i];
        }
    }

    @Override
    public void applyTranspose(double[] y, double[] out) {
        apply(y, out);
    }

    @Override
    public boolean visitEntries(EntryVisitor visitor) {
        visitor.diagonal(0, 0, rows, factor);
        return true;
    }
}
