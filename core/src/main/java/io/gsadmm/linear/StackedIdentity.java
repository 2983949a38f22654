package io.gsadmm.linear;

import io.gsadmm.internal.arguments.Require;

/** [I; I; ...; I]. */
record StackedIdentity(int columns, int copies) implements LinearMap {
    StackedIdentity {
        long rows = (long) Require.atLeast("size", columns, 1) * Require.atLeast("copies", copies, 1);
        Require.that(
                rows <= Integer.MAX_VALUE, "%d copies of size %d are more rows than an array holds", copies, columns);
    }

    @Override
    public int rows() {
        return columns * copies;
    }

    @Override
    public void apply(double[] x, double[] out) {
        for (int k = 0; k < copies; k++) {
            System.arraycopy(x, 0, out, k * columns, columns);
        }
    }

    @Override
    public void applyTranspose(double[] y, double[] out) {
        System.arraycopy(y, 0, out, 0, columns);
        for (int k = 1; k < copies; k++) {
            for (int j = 0; j < columns; j++) {
                out[j] += y[k * columns + j];
            }
        }
    }

    @Override
    public boolean visitEntries(EntryVisitor visitor) {
        for (int k = 0; k < copies; k++) {
            visitor.diagonal(k * columns, 0, columns, 1);
        }
        return true;
    }
}
