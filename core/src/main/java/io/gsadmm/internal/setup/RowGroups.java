package io.gsadmm.internal.setup;

import io.gsadmm.internal.setup.block.RowSet;
import java.util.Arrays;

/** The rows that must keep one scale, as disjoint sets. */
final class RowGroups {
    private final int[] parent;

    RowGroups(int rows) {
        parent = new int[rows];
        Arrays.setAll(parent, row -> row);
    }

    void join(RowSet rows) {
        int[] root = {-1};
        rows.forEachRun((first, offset, length) -> {
            root[0] = root[0] < 0 ? find(first) : root[0];
            for (int row = first; row < first + length; row++) {
                parent[find(row)] = root[0];
            }
        });
    }

    /** Replaces each row's value by the mean of its group. */
    void average(double[] values) {
        double[] sums = new double[parent.length];
        int[] counts = new int[parent.length];
        for (int row = 0; row < parent.length; row++) {
            sums[find(row)] += values[row];
            counts[find(row)]++;
        }
        Arrays.setAll(values, row -> sums[find(row)] / counts[find(row)]);
    }

    private int find(int row) {
        int at = row;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
