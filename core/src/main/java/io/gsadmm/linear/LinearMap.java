package io.gsadmm.linear;

import io.gsadmm.internal.arguments.Require;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * A matrix, known at least through its products. Implement the four abstract methods for a matrix-free map. A map must
 * not change, and several threads may use it at once. The factories copy their arguments and refuse entries that are
 * not finite.
 */
public interface LinearMap {
    /** {@return the number of rows} */
    int rows();

    /** {@return the number of columns} */
    int columns();

    /**
     * Computes {@code A x}.
     *
     * @param x one entry for each column, which must be left unchanged
     * @param out is overwritten with one entry for each row
     */
    void apply(double[] x, double[] out);

    /**
     * Computes {@code A' y}.
     *
     * @param y one entry for each row, which must be left unchanged
     * @param out is overwritten with one entry for each column
     */
    void applyTranspose(double[] y, double[] out);

    /**
     * Lists the entries that are not zero, each once. The engine finds a map's structure from them.
     *
     * @param visitor receives the entries
     * @return false, having listed nothing, if the map is matrix-free; that is the default
     */
    default boolean visitEntries(EntryVisitor visitor) {
        return false;
    }

    /**
     * Multiplies the map by a number.
     *
     * @param factor a finite number
     * @return {@code factor * A}
     */
    default LinearMap times(double factor) {
        return new ScaledMap(this, Require.finite("factor", factor));
    }

    /** {@return the map {@code -A}} */
    default LinearMap negate() {
        return times(-1);
    }

    /**
     * Makes an identity.
     *
     * @param size its order
     * @return the map
     */
    static LinearMap identity(int size) {
        return stackedIdentity(size, 1);
    }

    /**
     * Makes identities one above the other: the map that copies a consensus variable.
     *
     * @param size the order of each
     * @param copies how many there are
     * @return a map of {@code copies * size} rows and {@code size} columns
     */
    static LinearMap stackedIdentity(int size, int copies) {
        return new StackedIdentity(size, copies);
    }

    /**
     * Makes a diagonal map.
     *
     * @param diagonal its diagonal
     * @return the map
     */
    static LinearMap diagonal(double... diagonal) {
        int[] index = IntStream.range(0, diagonal.length).toArray();
        return sparse(diagonal.length, diagonal.length, index, index, Require.finite("diagonal", diagonal));
    }

    /**
     * Makes a diagonal map.
     *
     * @param diagonal its diagonal
     * @return the map
     */
    static LinearMap diagonal(RealVector diagonal) {
        return diagonal(diagonal.toArray());
    }

    /**
     * Makes a dense map.
     *
     * @param rows its rows, all of one length
     * @return the map
     */
    static LinearMap dense(double[][] rows) {
        return new DenseMap(rows);
    }

    /**
     * Makes a sparse map from triplets in any order. Triplets at the same position are added.
     *
     * @param rows the number of rows
     * @param columns the number of columns
     * @param row each triplet's row, from 0
     * @param column each triplet's column, from 0
     * @param value each triplet's value
     * @return the map
     */
    static LinearMap sparse(int rows, int columns, int[] row, int[] column, double[] value) {
        return new SparseMap(rows, columns, row, column, value);
    }

    /**
     * Converts a Commons Math matrix.
     *
     * @param matrix the matrix
     * @return a sparse map for a sparse or diagonal matrix, else a dense one
     */
    static LinearMap of(RealMatrix matrix) {
        return RealMatrices.toMap(matrix);
    }

    /** Receives the entries of a map. */
    @FunctionalInterface
    interface EntryVisitor {
        /**
         * Receives one entry.
         *
         * @param row its row
         * @param column its column
         * @param value its value
         */
        void entry(int row, int column, double value);

        /**
         * Receives equal entries that run down a diagonal. Override it only for speed.
         *
         * @param row the first entry's row
         * @param column the first entry's column
         * @param length the number of entries
         * @param value their value
         */
        default void diagonal(int row, int column, int length, double value) {
            for (int i = 0; i < length; i++) {
                entry(row + i, column + i, value);
            }
        }
    }
}
