package io.gsadmm.model.regression.internal;

import io.gsadmm.linear.LinearMap;
import java.util.function.Consumer;

/** A sparse matrix. Row i has the entries from {@code start[i]} up to {@code start[i + 1]}, in any order of columns. */
@SuppressWarnings("ArrayRecordComponent") // The arrays are shared, and nothing compares matrices.
record CompressedRows(int columns, int[] start, int[] column, double[] value) {
    /** Calls {@code entries} twice: to count them, and to place them. */
    static CompressedRows of(int rows, int columns, Consumer<LinearMap.EntryVisitor> entries) {
        int[] start = new int[rows + 1];
        entries.accept((i, j, value) -> start[i + 1]++);
        for (int i = 0; i < rows; i++) {
            start[i + 1] = Math.addExact(start[i + 1], start[i]);
        }
        int[] next = start.clone();
        int[] column = new int[start[rows]];
        double[] values = new double[column.length];
        entries.accept((i, j, value) -> {
            column[next[i]] = j;
            values[next[i]++] = value;
        });
        return new CompressedRows(columns, start, column, values);
    }

    int rows() {
        return start.length - 1;
    }

    double dot(int row, double[] x) {
        double sum = 0;
        for (int k = start[row]; k < start[row + 1]; k++) {
            sum += value[k] * x[column[k]];
        }
        return sum;
    }

    /** Adds a multiple of a row to {@code out}. */
    void addRow(int row, double factor, double[] out) {
        for (int k = start[row]; k < start[row + 1]; k++) {
            out[column[k]] += factor * value[k];
        }
    }

    void visit(LinearMap.EntryVisitor visitor) {
        for (int i = 0; i < rows(); i++) {
            for (int k = start[i]; k < start[i + 1]; k++) {
                visitor.entry(i, column[k], value[k]);
            }
        }
    }
}
