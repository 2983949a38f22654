package io.gsadmm.internal.algebra;

import java.util.Arrays;

/** Products with a matrix that is stored as an array of rows. */
public final class Rows {
    private Rows() {}

    public static void multiply(double[][] rows, int columns, double[] x, double[] out) {
        for (int i = 0; i < rows.length; i++) {
            out[i] = Vectors.dot(rows[i], x, columns);
        }
    }

    /** Takes four rows at a time, which quarters the traffic on {@code out}. */
    public static void multiplyTransposed(double[][] rows, int columns, double[] y, double[] out) {
        Arrays.fill(out, 0, columns, 0);
        addTransposed(rows, columns, y, out, 0, rows.length);
    }

    /** Adds what the rows from {@code from} up to {@code to} give to that product. */
    public static void addTransposed(double[][] rows, int columns, double[] y, double[] out, int from, int to) {
        int i = from;
        for (; i < to - 3; i += 4) {
            addFour(rows, i, y, out, columns);
        }
        for (; i < to; i++) {
            Vectors.addMultiple(y[i], rows[i], out, columns);
        }
    }

    private static void addFour(double[][] rows, int i, double[] y, double[] out, int columns) {
        double[] a = rows[i];
        double[] b = rows[i + 1];
        double[] c = rows[i + 2];
        double[] d = rows[i + 3];
        double ya = y[i];
        double yb = y[i + 1];
        double yc = y[i + 2];
        double yd = y[i + 3];
        for (int j = 0; j < columns; j++) {
            out[j] += (ya * a[j] + yb * b[j]) + (yc * c[j] + yd * d[j]);
        }
    }
}
