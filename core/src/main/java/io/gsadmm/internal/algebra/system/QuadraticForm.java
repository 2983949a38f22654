package io.gsadmm.internal.algebra.system;

import io.gsadmm.internal.algebra.Vectors;

/** The P and q of {@code x'Px / 2 + q'x + constant}. The array is not to be changed. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
public record QuadraticForm(Curvature curvature, double[] slope) {
    /** The form of {@code factor f(x)}. */
    public QuadraticForm times(double factor) {
        return factor == 1
                ? this
                : new QuadraticForm(curvature.times(factor), Vectors.of(slope.length, j -> factor * slope[j]));
    }

    /** The form of {@code f(x) + q'x}. */
    public QuadraticForm plus(double[] q) {
        return new QuadraticForm(curvature, Vectors.of(slope.length, j -> slope[j] + q[j]));
    }

    /** The form of {@code f(x - offset)}. */
    public QuadraticForm shifted(double[] offset) {
        double[] curved = new double[offset.length];
        curvature.apply(offset, curved);
        return plus(Vectors.of(curved.length, j -> -curved[j]));
    }
}
