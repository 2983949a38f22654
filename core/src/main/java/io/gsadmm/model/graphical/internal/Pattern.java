package io.gsadmm.model.graphical.internal;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Floats;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.internal.tasks.CallingThread;
import io.gsadmm.internal.tasks.Stripes;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Some entries of a symmetric matrix, column by column and ascending. A matrix on the pattern is a vector of those
 * entries from both triangles, so its inner products are the whole matrix's.
 */
public final class Pattern {
    /** The columns of one task. */
    public static final int WIDTH = 64;

    public final int n;
    public final int[] start;
    public final int[] row;

    /** Where each entry lies in a packed matrix. */
    public final int[] packed;

    /** The entry on the other side of the diagonal. */
    public final int[] mirror;

    /** Takes the rows of each column down to the diagonal. */
    private Pattern(List<int[]> upper) {
        n = upper.size();
        start = new int[n + 1];
        for (int j = 0; j < n; j++) {
            for (int i : upper.get(j)) {
                start[j + 1]++;
                start[i + 1] += i == j ? 0 : 1;
            }
        }
        for (int j = 0; j < n; j++) {
            start[j + 1] += start[j];
        }
        row = new int[start[n]];
        packed = new int[row.length];
        mirror = new int[row.length];
        int[] next = start.clone();
        for (int j = 0; j < n; j++) {
            for (int i : upper.get(j)) {
                int here = next[j]++;
                int there = i == j ? here : next[i]++;
                row[here] = i;
                row[there] = j;
                mirror[here] = there;
                mirror[there] = here;
                packed[here] = Packed.index(i, j);
                packed[there] = packed[here];
            }
        }
    }

    /** The diagonal, and the entries whose packed positions are chosen. */
    public static Pattern of(int n, IntPredicate chosen, Workers workers) {
        return new Pattern(Stripes.map(workers, n, WIDTH, j -> rows(j, chosen)));
    }

    /** That of a packed matrix. */
    static Pattern of(int n, double[] matrix) {
        return of(n, k -> matrix[k] != 0, CallingThread.ALONE);
    }

    public static Pattern diagonal(int n) {
        return new Pattern(IntStream.range(0, n).mapToObj(j -> new int[] {j}).toList());
    }

    private static int[] rows(int j, IntPredicate chosen) {
        int[] rows = new int[16];
        int count = 0;
        int first = Packed.index(0, j);
        for (int i = 0; i <= j; i++) {
            if (i == j || chosen.test(first + i)) {
                rows = count < rows.length ? rows : Arrays.copyOf(rows, 2 * count);
                rows[count++] = i;
            }
        }
        return Arrays.copyOf(rows, count);
    }

    public int size() {
        return row.length;
    }

    /** The other variables that column j has entries for. */
    public int[] neighbours(int j) {
        return Arrays.stream(row, start[j], start[j + 1]).filter(i -> i != j).toArray();
    }

    /** The sum of a power of the columns' lengths. */
    public double sumOfDegrees(int power) {
        return Vectors.sum(Vectors.of(n, j -> Math.pow(start[j + 1] - start[j], power)));
    }

    /** The entries of a packed matrix, which is given by position. */
    public double[] pick(IntToDoubleFunction matrix, Workers workers) {
        double[] values = new double[size()];
        // Each entry is likely to miss the cache.
        Stripes.forEach(workers, values.length, Stripes.WORK / 16, (from, to) -> {
            for (int e = from; e < to; e++) {
                values[e] = matrix.applyAsDouble(packed[e]) / factor(e);
            }
        });
        return values;
    }

    /** The entries of a matrix that is asked only for its upper triangle. */
    double[] pick(Packed.Entries entries) {
        return Vectors.of(size(), e -> entries.at(Math.min(row[e], row[mirror[e]]), Math.max(row[e], row[mirror[e]])));
    }

    /** Sets the entries of a packed matrix, and leaves its others. */
    public void put(double[] values, double[] matrix) {
        for (int e = 0; e < values.length; e++) {
            matrix[packed[e]] = values[e] * factor(e);
        }
    }

    private double factor(int entry) {
        return mirror[entry] == entry ? 1 : Packed.ROOT_2;
    }

    void write(double[] values, Matrix into) {
        write(values, into, 0, n);
    }

    /** Writes some columns of the whole matrix. */
    public void write(double[] values, Matrix into, int from, int to) {
        double[] column = new double[n];
        for (int j = from; j < to; j++) {
            Arrays.fill(column, 0);
            scatter(1, values, j, column);
            into.write(j, n, column, 0);
        }
    }

    /** Writes row j of the matrix times x, which is an array of rows. */
    public void multiply(double[] values, float[][] x, int j, float[] out) {
        Floats.combine(values, x, row, start[j], start[j + 1], out);
    }

    /** The matrix times a vector. */
    public void multiply(double[] values, double[] x, double[] out) {
        for (int j = 0; j < n; j++) {
            out[j] = dot(values, j, x);
        }
    }

    private double dot(double[] values, int j, double[] x) {
        double sum = 0;
        for (int e = start[j]; e < start[j + 1]; e++) {
            sum += values[e] * x[row[e]];
        }
        return sum;
    }

    /** The entries of S G S that lie on the pattern. */
    public double[] sandwich(double[] s, double[] g, Workers workers) {
        double[] result = new double[size()];
        Stripes.forEach(workers, n, WIDTH, (from, to) -> {
            double[] column = new double[n];
            for (int j = from; j < to; j++) {
                Arrays.fill(column, 0);
                for (int e = start[j]; e < start[j + 1]; e++) {
                    scatter(s[e], g, row[e], column);
                }
                for (int e = start[j]; e < start[j + 1] && row[e] <= j; e++) {
                    result[e] = dot(s, row[e], column);
                    result[mirror[e]] = result[e];
                }
            }
        });
        return result;
    }

    double[] sandwich(double[] s, double[] g) {
        return sandwich(s, g, CallingThread.ALONE);
    }

    private void scatter(double factor, double[] values, int j, double[] column) {
        for (int e = start[j]; e < start[j + 1]; e++) {
            column[row[e]] += factor * values[e];
        }
    }
}
