package io.gsadmm.model.graphical.internal;

import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.spectral.Packed;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Where a symmetric matrix is not 0. A matrix on the pattern is a vector of those entries, from both triangles. */
final class Support {
    private final int n;
    private final int[] start;
    private final int[] row;

    Support(int n, double[] packed) {
        this.n = n;
        start = new int[n + 1];
        IntStream.Builder rows = IntStream.builder();
        for (int j = 0; j < n; j++) {
            start[j + 1] = start[j];
            for (int i = 0; i < n; i++) {
                if (packed[Packed.index(Math.min(i, j), Math.max(i, j))] != 0) {
                    rows.add(i);
                    start[j + 1]++;
                }
            }
        }
        row = rows.build().toArray();
    }

    /** The other variables that column j has entries for, ascending. */
    int[] neighbours(int j) {
        return Arrays.stream(row, start[j], start[j + 1]).filter(i -> i != j).toArray();
    }

    /** The entries on the pattern; {@code entries} is asked only for the upper triangle. */
    double[] pick(Packed.Entries entries) {
        double[] values = new double[row.length];
        for (int j = 0; j < n; j++) {
            for (int e = start[j]; e < start[j + 1]; e++) {
                values[e] = entries.at(Math.min(row[e], j), Math.max(row[e], j));
            }
        }
        return values;
    }

    void write(double[] values, Matrix into) {
        double[] column = new double[n];
        for (int j = 0; j < n; j++) {
            Arrays.fill(column, 0);
            for (int e = start[j]; e < start[j + 1]; e++) {
                column[row[e]] = values[e];
            }
            into.write(j, n, column, 0);
        }
    }

    /** The entries of S G S that lie on the pattern. */
    double[] sandwich(double[] s, double[] g) {
        double[] result = new double[row.length];
        double[] column = new double[n];
        for (int j = 0; j < n; j++) {
            Arrays.fill(column, 0);
            for (int e = start[j]; e < start[j + 1]; e++) {
                for (int f = start[row[e]]; f < start[row[e] + 1]; f++) {
                    column[row[f]] += g[f] * s[e];
                }
            }
            for (int e = start[j]; e < start[j + 1]; e++) {
                for (int f = start[row[e]]; f < start[row[e] + 1]; f++) {
                    result[e] += s[f] * column[row[f]];
                }
            }
        }
        return result;
    }
}
