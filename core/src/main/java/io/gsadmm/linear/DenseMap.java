package io.gsadmm.linear;

import io.gsadmm.internal.util.Copies;
import io.gsadmm.internal.util.Require;
import io.gsadmm.internal.util.Vectors;
import java.util.Arrays;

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
        for (int i = 0; i < values.length; i++) {
            out[i] = Vectors.dot(values[i], x, columns());
        }
    }

    @Override
    public void applyTranspose(double[] y, double[] out) {
        Arrays.fill(out, 0, columns(), 0);
        for (int i = 0; i < values.length; i++) {
            Vectors.addMultiple(y[i], values[i], out, columns());
        }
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
