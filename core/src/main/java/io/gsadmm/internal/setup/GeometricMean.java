package io.gsadmm.internal.setup;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/** The typical size of numbers that span many orders of magnitude: of those that are positive, normal and finite. */
final class GeometricMean {
    private static final long MANTISSA_BITS = (1L << 52) - 1;
    private static final long ONE_BITS = Double.doubleToRawLongBits(1);

    /** The product is kept as a fraction and a power of two, which saves a logarithm for every entry. */
    private double fraction = 1;

    private long exponent;
    private long count;

    void add(double[] values) {
        for (double value : values) {
            if (value >= Double.MIN_NORMAL && value < Double.POSITIVE_INFINITY) {
                multiply(mantissa(value), Math.getExponent(value), 1);
            }
        }
    }

    private void multiply(double mantissa, long power, long numbers) {
        fraction *= mantissa;
        exponent += power + Math.getExponent(fraction);
        fraction = mantissa(fraction);
        count += numbers;
    }

    /** NaN if there are no such numbers. */
    static double of(Workers workers, int length, IntToDoubleFunction value) {
        return join(parts(workers, length, value));
    }

    /** Means of stripes of the numbers, to be joined. */
    static List<GeometricMean> parts(Workers workers, int length, IntToDoubleFunction value) {
        int width = 1 << 12;
        GeometricMean[] parts = new GeometricMean[(length + width - 1) / width];
        workers.forEach(parts.length, k -> {
            parts[k] = new GeometricMean();
            parts[k].add(Vectors.of(Math.min(width, length - k * width), i -> value.applyAsDouble(k * width + i)));
        });
        return Arrays.asList(parts);
    }

    /** The mean of all that these have been given; NaN if that is nothing. */
    static double join(List<GeometricMean> parts) {
        GeometricMean all = new GeometricMean();
        parts.forEach(part -> all.multiply(part.fraction, part.exponent, part.count));
        return StrictMath.exp((StrictMath.log(all.fraction) + all.exponent * StrictMath.log(2)) / all.count);
    }

    /** A normal number without its power of two: from 1 up to 2. */
    private static double mantissa(double value) {
        return Double.longBitsToDouble((Double.doubleToRawLongBits(value) & MANTISSA_BITS) | ONE_BITS);
    }
}
