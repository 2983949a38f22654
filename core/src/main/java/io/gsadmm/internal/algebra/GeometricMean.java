package io.gsadmm.internal.algebra;

import java.util.List;

/** The typical size of numbers that span many orders of magnitude. */
public final class GeometricMean {
    private static final long MANTISSA_BITS = (1L << 52) - 1;
    private static final long ONE_BITS = Double.doubleToRawLongBits(1);

    private GeometricMean() {}

    /** Of the entries that are positive, normal and finite; NaN if there are none. */
    public static double of(List<double[]> parts) {
        // The product is kept as a fraction and a power of two, which saves a logarithm for every entry.
        double fraction = 1;
        long exponent = 0;
        long count = 0;
        for (double[] part : parts) {
            for (double value : part) {
                if (value >= Double.MIN_NORMAL && value < Double.POSITIVE_INFINITY) {
                    fraction *= mantissa(value);
                    exponent += Math.getExponent(value) + Math.getExponent(fraction);
                    fraction = mantissa(fraction);
                    count++;
                }
            }
        }
        return StrictMath.exp((StrictMath.log(fraction) + exponent * StrictMath.log(2)) / count);
    }

    /** A normal number without its power of two: from 1 up to 2. */
    private static double mantissa(double value) {
        return Double.longBitsToDouble((Double.doubleToRawLongBits(value) & MANTISSA_BITS) | ONE_BITS);
    }
}
