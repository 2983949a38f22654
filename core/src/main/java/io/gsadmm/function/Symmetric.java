package io.gsadmm.function;

import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.internal.arguments.Require;
import java.util.Arrays;

/**
 * How a block holds a symmetric matrix: the upper triangle, column by column, with the entries off the diagonal times
 * sqrt 2. So {@code pack(A)' pack(B) = trace(A B)}.
 */
public final class Symmetric {
    /** The largest order whose triangle fits in an array. */
    private static final int LARGEST_ORDER = 65_535;
    /** An entry may differ from its mirror image by this share of the largest entry, as rounded ones do. */
    private static final double ASYMMETRY = 1e-5;

    private Symmetric() {}

    /**
     * Counts the variables of a block that holds a symmetric matrix.
     *
     * @param order the matrix's number of rows
     * @return {@code order (order + 1) / 2}
     */
    public static int size(int order) {
        Require.that(
                order >= 1 && order <= LARGEST_ORDER, "order must be from 1 to %d, but is %d", LARGEST_ORDER, order);
        return Packed.size(order);
    }

    /**
     * Turns a matrix into a block's variables. An asymmetry from rounding is averaged out.
     *
     * @param matrix the matrix
     * @return the variables
     * @throws IllegalArgumentException if the matrix is empty, not square, not finite or not symmetric
     */
    public static double[] pack(double[][] matrix) {
        return pack("matrix", matrix);
    }

    static double[] pack(String name, double[][] matrix) {
        int order = Require.matrix(name, matrix).length;
        Require.that(matrix[0].length == order, "%s must be square, but is %d x %d", name, order, matrix[0].length);
        double allowed = ASYMMETRY
                * Arrays.stream(matrix)
                        .flatMapToDouble(Arrays::stream)
                        .map(Math::abs)
                        .max()
                        .orElseThrow();
        return Packed.of(order, (i, j) -> {
            if (Math.abs(matrix[i][j] - matrix[j][i]) > allowed) {
                throw Require.refusal(
                        "%s is not symmetric: entry (%d, %d) is %s, but (%d, %d) is %s",
                        name, i, j, matrix[i][j], j, i, matrix[j][i]);
            }
            return matrix[i][j] / 2 + matrix[j][i] / 2;
        });
    }

    /**
     * Turns a block's variables into a matrix.
     *
     * @param packed the variables
     * @return the matrix, exactly symmetric
     * @throws IllegalArgumentException if no order has that many variables
     */
    public static double[][] unpack(double[] packed) {
        int order = (int) Math.sqrt(2.0 * packed.length);
        Require.that(
                order > 0 && size(order) == packed.length,
                "a packed matrix has order (order + 1) / 2 entries, which %d is not",
                packed.length);
        return Packed.toArray(packed, order);
    }
}
