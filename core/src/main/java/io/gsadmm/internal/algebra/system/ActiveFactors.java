package io.gsadmm.internal.algebra.system;

import io.gsadmm.internal.algebra.Vectors;
import java.util.Arrays;

/**
 * Goldfarb and Idnani's factors for a positive definite H and independent normals N: {@code J'HJ = I}, and {@code J'N}
 * is a triangle R above zeros. A normal comes or goes by plane rotations.
 */
final class ActiveFactors {
    /** The columns of J. */
    private final double[][] j;

    /** The columns of R, made as they are needed. */
    private final double[][] r;

    private int count;

    /** Keeps the columns of a J for no normals. */
    ActiveFactors(double[][] columns) {
        j = columns;
        r = new double[columns.length][];
    }

    /** Starts again with no normals and a diagonal H, in the same memory. */
    void reset(double[] diagonal) {
        for (int k = 0; k < j.length; k++) {
            Arrays.fill(j[k], 0);
            j[k][k] = 1 / Math.sqrt(diagonal[k]);
        }
        count = 0;
    }

    int count() {
        return count;
    }

    /** Column k of J. Not to be changed. */
    double[] column(int k) {
        return j[k];
    }

    /** Adds the normal n for which {@code d = J'n}, and spoils d. */
    void add(double[] d) {
        for (int k = d.length - 1; k > count; k--) {
            if (d[k] != 0) {
                double length = Math.sqrt(d[k - 1] * d[k - 1] + d[k] * d[k]);
                if (length > 0) {
                    rotate(j[k - 1], j[k], d[k - 1] / length, d[k] / length);
                    d[k - 1] = length;
                }
            }
        }
        r[count] = r[count] == null || r[count].length <= count ? new double[count + 1] : r[count];
        System.arraycopy(d, 0, r[count], 0, count + 1);
        count++;
    }

    void drop(int position) {
        count--;
        double[] free = r[position];
        System.arraycopy(r, position + 1, r, position, count - position);
        r[count] = free;
        for (int k = position; k < count; k++) {
            double length = Math.sqrt(r[k][k] * r[k][k] + r[k][k + 1] * r[k][k + 1]);
            double cos = r[k][k] / length;
            double sin = r[k][k + 1] / length;
            for (int later = k; later < count; later++) {
                double above = r[later][k];
                r[later][k] = cos * above + sin * r[later][k + 1];
                r[later][k + 1] = cos * r[later][k + 1] - sin * above;
            }
            rotate(j[k], j[k + 1], cos, sin);
        }
    }

    private static void rotate(double[] a, double[] b, double cos, double sin) {
        for (int i = 0; i < a.length; i++) {
            double first = a[i];
            a[i] = cos * first + sin * b[i];
            b[i] = cos * b[i] - sin * first;
        }
    }

    /** Solves R x = b in place. */
    void solve(double[] b) {
        for (int k = count - 1; k >= 0; k--) {
            b[k] /= r[k][k];
            Vectors.addMultiple(-b[k], r[k], b, k);
        }
    }

    /** Solves R'x = b in place. */
    void solveTransposed(double[] b) {
        for (int k = 0; k < count; k++) {
            b[k] = (b[k] - Vectors.dot(r[k], b, k)) / r[k][k];
        }
    }
}
