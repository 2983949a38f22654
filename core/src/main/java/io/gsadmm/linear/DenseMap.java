package io.gsadmm.linear;

import io.gsadmm.internal.algebra.Rows;
import io.gsadmm.internal.arguments.Copies;
import io.gsadmm.internal.arguments.Require;

/** A matrix stored by rows. */
final class DenseMap implements LinearMap {
    private final double[][] values;

    DenseMap(double[][] rows) {
        values = Require.matrix("matrix", Copies.of(rows));
    }

    @Override
    public int rows() {
        return values.length;
    }

    @Override
    public int columns() {
        return values[0].length;
    }

    @Override
    public void apply(double[] x, double[] out) {
        Rows.multiply(values, columns(), x, out);
    }

    @Override
    public void applyTranspose(double[] y, double[] out) {
        Rows.multiplyTransposed(values, columns(), y, out);
    }

    @Override
    public boolean visitEntries(EntryVisitor visitor) {
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < values[i].length; j++) {
                if (values[i][j] != 0) {
                    visitor.entry(i, j, values[i][j]);
                }
            }
        }
        return true;
    }
}
