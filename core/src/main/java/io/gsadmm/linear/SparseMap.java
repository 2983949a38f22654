package io.gsadmm.linear;

import io.gsadmm.internal.arguments.Require;
import java.util.Arrays;

/** A matrix stored as triplets, sorted by row and column. Its memory does not depend on its shape. */
final class SparseMap implements LinearMap {
    private final int rows;
    private final int columns;
    private final int[] row;
    private final int[] column;
    private final double[] value;

    SparseMap(int rows, int columns, int[] row, int[] column, double[] value) {
        this.rows = Require.atLeast("rows", rows, 1);
        this.columns = Require.atLeast("columns", columns, 1);
        Require.that(
                row.length == value.length && column.length == value.length,
                "row, column and value must be equally long, but have %d, %d and %d entries",
                row.length,
                column.length,
                value.length);
        long[] keys = new long[value.length];
        Arrays.setAll(keys, k -> key(k, row[k], column[k]));
        long[] positions = sortedDistinct(keys);
        this.row = new int[positions.length];
        this.column = new int[positions.length];
        this.value = new double[positions.length];
        for (int k = 0; k < keys.length; k++) {
            int at = Arrays.binarySearch(positions, keys[k]);
            this.row[at] = row[k];
            this.column[at] = column[k];
            this.value[at] += value[k];
        }
        Require.finite("value", value);
        Require.finite("the summed value", this.value);
    }

    private long key(int k, int i, int j) {
        if (i < 0 || i >= rows || j < 0 || j >= columns) {
            throw Require.refusal("entry %d is at (%d, %d), outside a %d x %d matrix", k, i, j, rows, columns);
        }
        return (long) i * columns + j;
    }

    private static long[] sortedDistinct(long[] keys) {
        long[] sorted = keys.clone();
        Arrays.sort(sorted);
        int count = 0;
        for (long key : sorted) {
            if (count == 0 || key != sorted[count - 1]) {
                sorted[count++] = key;
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public void apply(double[] x, double[] out) {
        scatter(column, x, row, out, rows);
    }

    @Override
    public void applyTranspose(double[] y, double[] out) {
        scatter(row, y, column, out, columns);
    }

    private void scatter(int[] source, double[] in, int[] destination, double[] out, int length) {
        Arrays.fill(out, 0, length, 0);
        for (int k = 0; k < value.length; k++) {
            out[destination[k]] += value[k] * in[source[k]];
        }
    }

    @Override
    public boolean visitEntries(EntryVisitor visitor) {
        for (int k = 0; k < value.length; k++) {
            if (value[k] != 0) {
                visitor.entry(row[k], column[k], value[k]);
            }
        }
        return true;
    }
}
