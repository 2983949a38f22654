package io.gsadmm.model.regression.internal;

import io.gsadmm.Backend;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Arena;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Matrix;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/** A factorisation L L' of a matrix that gains and loses a row and column at a time, each in order^2 operations. */
final class UpdatedCholesky {
    private static final int FEW_ROWS = 32;

    /** Row i of L, which has at least i + 1 entries. */
    private double[][] rows = new double[16][];

    private int order;

    int order() {
        return order;
    }

    void clear() {
        order = 0;
    }

    /**
     * Adds last rows, up to this order. If they are many, the back end factorises the whole matrix afresh.
     *
     * @param row makes a new array of one of the matrix's rows, up to its diagonal
     * @param shift for each row, as in {@link #append}
     */
    void extend(int newOrder, IntFunction<double[]> row, IntToDoubleFunction shift, DenseBackend backend) {
        if (newOrder - order > FEW_ROWS + newOrder / 16 && backend.id() != Backend.COMMONS_MATH) {
            factorise(newOrder, row, shift, backend);
        }
        while (order < newOrder) {
            append(row.apply(order), shift.applyAsDouble(order));
        }
    }

    /** Changes nothing if rounding leaves a pivot that is not positive. */
    private void factorise(int newOrder, IntFunction<double[]> row, IntToDoubleFunction shift, DenseBackend backend) {
        double[][] fresh = new double[newOrder][];
        try (Arena arena = backend.arena()) {
            Matrix matrix = arena.matrix(newOrder, newOrder);
            for (int i = 0; i < newOrder; i++) {
                fresh[i] = row.apply(i);
                fresh[i][i] += shift.applyAsDouble(i);
                matrix.write(i, i + 1, fresh[i], 0);
            }
            if (backend.cholesky(matrix)) {
                for (order = 0; order < newOrder; order++) {
                    matrix.read(order, order + 1, fresh[order], 0);
                }
                rows = fresh;
            }
        }
    }

    /**
     * Adds a last row.
     *
     * @param row the matrix's new row, up to its diagonal; it is kept and overwritten
     * @param shift is added to the diagonal of a positive semidefinite matrix, so no pivot is smaller but by rounding
     */
    private void append(double[] row, double shift) {
        forward(row);
        row[order] = Math.sqrt(Math.max(0, row[order] - Vectors.dot(row, row, order)) + shift);
        if (order == rows.length) {
            rows = Arrays.copyOf(rows, 2 * order);
        }
        rows[order++] = row;
    }

    /** Removes a row and its column. Rotations of neighbouring columns make the later rows triangular again. */
    void remove(int place) {
        order--;
        System.arraycopy(rows, place + 1, rows, place, order - place);
        for (int j = place; j < order; j++) {
            double length = Math.sqrt(rows[j][j] * rows[j][j] + rows[j][j + 1] * rows[j][j + 1]);
            double cos = rows[j][j] / length;
            double sin = rows[j][j + 1] / length;
            for (int i = j; i < order; i++) {
                double[] row = rows[i];
                double left = row[j];
                row[j] = cos * left + sin * row[j + 1];
                row[j + 1] = cos * row[j + 1] - sin * left;
            }
        }
    }

    /** Solves L L' x = b in place. */
    void solve(double[] x) {
        forward(x);
        for (int i = order - 1; i >= 0; i--) {
            x[i] /= rows[i][i];
            Vectors.addMultiple(-x[i], rows[i], x, i);
        }
    }

    private void forward(double[] x) {
        for (int i = 0; i < order; i++) {
            x[i] = (x[i] - Vectors.dot(rows[i], x, i)) / rows[i][i];
        }
    }
}
