package io.gsadmm.internal.algebra;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Loops over arrays. Sums run four ways, since the JIT may not reorder one chain of additions. */
public final class Vectors {
    private Vectors() {}

    public static double dot(double[] a, double[] b, int length) {
        return dot(a, b, 0, length);
    }

    public static double dot(double[] a, double[] b, int from, int to) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int i = from;
        for (; i < to - 3; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < to; i++) {
            s0 += a[i] * b[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a, a.length));
    }

    public static double squaredDistance(double[] a, double[] b, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            double d = a[i] - b[i];
            sum += d * d;
        }
        return sum;
    }

    /** y += factor * x. */
    public static void addMultiple(double factor, double[] x, double[] y, int length) {
        for (int i = 0; i < length; i++) {
            y[i] += factor * x[i];
        }
    }

    /** Adds factors[k] a0 + ... + factors[k + 3] a3 in one sweep over the sum. */
    public static void addFour(
            double[] a0, double[] a1, double[] a2, double[] a3, double[] factors, int k, double[] sum) {
        double f0 = factors[k];
        double f1 = factors[k + 1];
        double f2 = factors[k + 2];
        double f3 = factors[k + 3];
        for (int i = 0; i < sum.length; i++) {
            sum[i] += (f0 * a0[i] + f1 * a1[i]) + (f2 * a2[i] + f3 * a3[i]);
        }
    }

    /** out = a - b, from {@code from} up to {@code to}. */
    public static void subtract(double[] a, double[] b, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = a[i] - b[i];
        }
    }

    /** The array whose entry i is {@code entry(i)}. */
    public static double[] of(int length, IntToDoubleFunction entry) {
        double[] values = new double[length];
        Arrays.setAll(values, entry);
        return values;
    }

    public static double sum(double[] a) {
        return sum(a, 0, a.length);
    }

    public static double sum(double[] a, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += a[i];
        }
        return sum;
    }

    /** The largest size of an entry. NaN is kept. */
    public static double largest(double[] a) {
        double largest = 0;
        for (double value : a) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    /** y += factor x, on ranges that start at these places. */
    public static void addMultiple(double factor, double[] x, int xFrom, double[] y, int yFrom, int length) {
        if (xFrom == yFrom) {
            // The JIT vectorises a loop over two arrays only if it can see that their indices are equal.
            for (int i = xFrom; i < xFrom + length; i++) {
                y[i] += factor * x[i];
            }
        } else {
            for (int i = 0; i < length; i++) {
                y[yFrom + i] += factor * x[xFrom + i];
            }
        }
    }
}
