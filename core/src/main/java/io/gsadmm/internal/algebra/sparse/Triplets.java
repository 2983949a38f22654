package io.gsadmm.internal.algebra.sparse;

import io.gsadmm.linear.LinearMap;
import java.util.Arrays;

/** A growing list of a sparse matrix's entries. Entries at one position add up. */
public final class Triplets {
    private int[] rows = new int[16];
    private int[] columns = new int[16];
    private double[] values = new double[16];
    private int count;

    public void add(int row, int column, double value) {
        if (count == values.length) {
            int capacity = (int) Math.min(Integer.MAX_VALUE - 8, 2L * count);
            rows = Arrays.copyOf(rows, capacity);
            columns = Arrays.copyOf(columns, capacity);
            values = Arrays.copyOf(values, capacity);
        }
        rows[count] = row;
        columns[count] = column;
        values[count++] = value;
    }

    public int count() {
        return count;
    }

    public int row(int k) {
        return rows[k];
    }

    public int column(int k) {
        return columns[k];
    }

    public double value(int k) {
        return values[k];
    }

    public void setValue(int k, double value) {
        values[k] = value;
    }

    public void visit(LinearMap.EntryVisitor visitor) {
        for (int k = 0; k < count; k++) {
            visitor.entry(rows[k], columns[k], values[k]);
        }
    }

    public void scale(double[] rowFactors, double[] columnFactors) {
        for (int k = 0; k < count; k++) {
            values[k] *= rowFactors[rows[k]] * columnFactors[columns[k]];
        }
    }

    /** out += factor A x. */
    public void addProduct(double factor, double[] x, double[] out) {
        scatter(factor, columns, x, rows, out);
    }

    /** out += factor A' y. */
    public void addTransposedProduct(double factor, double[] y, double[] out) {
        scatter(factor, rows, y, columns, out);
    }

    /** out -= [0, A'; A, 0] x, where A has n columns. */
    public void subtractBorder(int n, double[] x, double[] out) {
        for (int k = 0; k < count; k++) {
            int i = n + rows[k];
            int j = columns[k];
            out[i] -= values[k] * x[j];
            out[j] -= values[k] * x[i];
        }
    }

    private void scatter(double factor, int[] source, double[] in, int[] destination, double[] out) {
        double[] entries = values;
        for (int k = 0; k < count; k++) {
            out[destination[k]] += factor * entries[k] * in[source[k]];
        }
    }

    public LinearMap toMap(int height, int width) {
        return LinearMap.sparse(
                height, width, Arrays.copyOf(rows, count), Arrays.copyOf(columns, count), Arrays.copyOf(values, count));
    }

    /** Whether the other has its entries at the same positions, in the same order. */
    public boolean samePattern(Triplets other) {
        return Arrays.equals(rows, 0, count, other.rows, 0, other.count)
                && Arrays.equals(columns, 0, count, other.columns, 0, other.count);
    }

    public boolean sameEntries(Triplets other) {
        return samePattern(other) && Arrays.equals(values, 0, count, other.values, 0, count);
    }
}
