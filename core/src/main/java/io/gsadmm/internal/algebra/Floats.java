package io.gsadmm.internal.algebra;

import java.util.Arrays;

/** Loops over arrays in single precision. */
public final class Floats {
    private Floats() {}

    /** Adds the multiples of four arrays in one sweep over the sum; {@code factors} go with them in order. */
    private static void addFour(float[] a, float[] b, float[] c, float[] d, float[] factors, float[] sum) {
        float fa = factors[0];
        float fb = factors[1];
        float fc = factors[2];
        float fd = factors[3];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = sum[i] + fa * a[i] + fb * b[i] + fc * c[i] + fd * d[i];
        }
    }

    /** Writes the sum of coefficients[k] rows[chosen[k]], for k from {@code from} up to {@code to}. */
    public static void combine(double[] coefficients, float[][] rows, int[] chosen, int from, int to, float[] sum) {
        Arrays.fill(sum, 0);
        float[] factors = new float[4];
        int last = to - 1;
        for (int k = from; k < to; k += 4) {
            for (int i = 0; i < 4; i++) {
                factors[i] = k + i < to ? (float) coefficients[k + i] : 0;
            }
            addFour(
                    rows[chosen[k]],
                    rows[chosen[Math.min(k + 1, last)]],
                    rows[chosen[Math.min(k + 2, last)]],
                    rows[chosen[Math.min(k + 3, last)]],
                    factors,
                    sum);
        }
    }

    public static float dot(float[] a, float[] b) {
        float s0 = 0;
        float s1 = 0;
        float s2 = 0;
        float s3 = 0;
        int i = 0;
        for (; i < a.length - 3; i += 4) {
            s0 += a[i] * b[i];
            s1 += a[i + 1] * b[i + 1];
            s2 += a[i + 2] * b[i + 2];
            s3 += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            s0 += a[i] * b[i];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** Rounds the start of {@code from}. */
    public static void narrow(double[] from, float[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = (float) from[i];
        }
    }

    public static void widen(float[] from, double[] into) {
        for (int i = 0; i < from.length; i++) {
            into[i] = from[i];
        }
    }
}
