package io.gsadmm.internal.algebra.spectral;

import io.gsadmm.internal.algebra.NumericalException;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Matrix;
import java.util.function.IntToDoubleFunction;

/**
 * A symmetric matrix as a vector: the upper triangle, column by column, with off-diagonal entries times sqrt 2. Inner
 * products and norms are then those of the whole matrix, at half the memory and work.
 */
public final class Packed {
    public static final double ROOT_2 = Math.sqrt(2);

    private Packed() {}

    /** Entry (i, j) of a symmetric matrix; it is asked only for {@code i <= j}. */
    @FunctionalInterface
    public interface Entries {
        double at(int i, int j);
    }

    public static int size(int n) {
        return Math.toIntExact((long) n * (n + 1) / 2);
    }

    /** The position of (i, j), for {@code i <= j}. */
    public static int index(int i, int j) {
        return (int) ((long) j * (j + 1) / 2) + i;
    }

    public static double get(double[] packed, int i, int j) {
        return i == j ? packed[index(i, i)] : packed[index(Math.min(i, j), Math.max(i, j))] / ROOT_2;
    }

    public static double[] of(int n, Entries entries) {
        double[] packed = new double[size(n)];
        for (int j = 0; j < n; j++) {
            packColumn(entries, j, packed);
        }
        return packed;
    }

    /** Stores column j of a matrix. */
    public static void packColumn(Entries entries, int j, double[] packed) {
        int start = index(0, j);
        for (int i = 0; i < j; i++) {
            packed[start + i] = ROOT_2 * entries.at(i, j);
        }
        packed[start + j] = entries.at(j, j);
    }

    public static double[] diagonal(int n, IntToDoubleFunction diagonal) {
        double[] packed = new double[size(n)];
        for (int j = 0; j < n; j++) {
            packed[index(j, j)] = diagonal.applyAsDouble(j);
        }
        return packed;
    }

    /** The whole matrix, exactly symmetric. */
    public static double[][] toArray(double[] packed, int n) {
        double[][] full = new double[n][n];
        for (int j = 0; j < n; j++) {
            unpackColumn(packed, j, full[j]);
            for (int i = 0; i < j; i++) {
                full[i][j] = full[j][i];
            }
        }
        return full;
    }

    /** Replaces A by D A D, for the diagonal matrix D, and returns it. */
    public static double[] congruence(double[] packed, double[] d) {
        for (int j = 0; j < d.length; j++) {
            scaleColumn(packed, d, j);
        }
        return packed;
    }

    /** The same for column j. */
    public static void scaleColumn(double[] packed, double[] d, int j) {
        int start = index(0, j);
        for (int i = 0; i <= j; i++) {
            packed[start + i] *= d[i] * d[j];
        }
    }

    /** Writes the entries of column j down to the diagonal. */
    public static void unpackColumn(double[] packed, int j, double[] column) {
        System.arraycopy(packed, index(0, j), column, 0, j + 1);
        multiply(column, j, 1 / ROOT_2);
    }

    /** Stores the entries of column j down to the diagonal, and leaves {@code column} changed. */
    public static void packColumn(double[] column, int j, double[] packed) {
        multiply(column, j, ROOT_2);
        System.arraycopy(column, 0, packed, index(0, j), j + 1);
    }

    private static void multiply(double[] values, int count, double factor) {
        for (int i = 0; i < count; i++) {
            values[i] *= factor;
        }
    }

    /**
     * Writes a + factor b to the upper triangle of {@code into}.
     *
     * @throws NumericalException if an entry is not finite
     */
    public static void load(double[] a, double factor, double[] b, Matrix into) {
        load(a, factor, b, into, 0, into.rows());
    }

    /** The same for some columns. */
    public static void load(double[] a, double factor, double[] b, Matrix into, int from, int to) {
        double[] column = new double[to];
        for (int j = from; j < to; j++) {
            requireFinite(combineColumn(a, factor, b, j, column));
            into.write(j, j + 1, column, 0);
        }
    }

    /** Writes column j of a + factor b down to the diagonal, and returns the sum of its squares. */
    public static double combineColumn(double[] a, double factor, double[] b, int j, double[] column) {
        int start = index(0, j);
        for (int i = 0; i < j; i++) {
            column[i] = (a[start + i] + factor * b[start + i]) * (1 / ROOT_2);
        }
        column[j] = a[start + j] + factor * b[start + j];
        return Vectors.dot(column, column, j + 1);
    }

    /** LAPACK may loop without end, or return nonsense, on entries that are not finite. */
    public static void requireFinite(double sumOfSquares) {
        if (!Double.isFinite(sumOfSquares)) {
            throw new NumericalException("a matrix to factorise is not finite");
        }
    }

    /** Writes all of column j. */
    public static void wholeColumn(double[] packed, int j, double[] column) {
        unpackColumn(packed, j, column);
        int k = index(j, j);
        for (int i = j + 1; i < column.length; i++) {
            k += i;
            column[i] = packed[k] * (1 / ROOT_2);
        }
    }

    /** Writes all of column j of a + factor b. */
    public static void wholeColumn(double[] a, double factor, double[] b, int j, double[] column) {
        combineColumn(a, factor, b, j, column);
        int k = index(j, j);
        for (int i = j + 1; i < column.length; i++) {
            k += i;
            column[i] = (a[k] + factor * b[k]) * (1 / ROOT_2);
        }
    }

    /** Packs the given columns of the upper triangle of a matrix. */
    public static void store(Matrix matrix, int from, int to, double[] packed) {
        double[] column = new double[to];
        for (int j = from; j < to; j++) {
            matrix.read(j, j + 1, column, 0);
            packColumn(column, j, packed);
        }
    }
}
