package io.gsadmm.model.rpca;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import java.util.Arrays;
import java.util.BitSet;

/** The matrix, row by row, scaled to Frobenius norm 1, with 0 for each missing entry. Never changed. */
final class Observed {
    final int rows;
    final int columns;
    final double[] values;
    final BitSet missing = new BitSet();
    /** What 1 is in the matrix's own units. */
    final double unit;

    Observed(double[][] matrix) {
        Require.that(matrix.length > 0 && matrix[0].length > 0, "matrix is empty");
        rows = matrix.length;
        columns = matrix[0].length;
        Require.that(
                (long) rows * columns < Integer.MAX_VALUE - 8,
                "a matrix of %d rows and %d columns has more entries than an array can hold",
                rows,
                columns);
        values = new double[rows * columns];
        for (int i = 0; i < rows; i++) {
            copyRow(i, matrix[i]);
        }
        Require.that(count() > 0, "every entry of the matrix is missing");
        // In two steps, so that no square overflows or vanishes.
        double largest = divideBy(Arrays.stream(values).map(Math::abs).max().orElseThrow());
        unit = Require.finite("the norm of the matrix", largest * divideBy(Vectors.norm(values)));
    }

    private void copyRow(int i, double[] row) {
        if (row.length != columns) {
            throw Require.refusal("matrix is ragged: row %d has %d entries, but row 0 has %d", i, row.length, columns);
        }
        for (int j = 0; j < columns; j++) {
            if (Double.isInfinite(row[j])) {
                throw Require.refusal("matrix[%d][%d] must be finite or NaN, but is %s", i, j, row[j]);
            } else if (Double.isNaN(row[j])) {
                missing.set(i * columns + j);
            } else {
                values[i * columns + j] = row[j];
            }
        }
    }

    private double divideBy(double size) {
        double divisor = size == 0 ? 1 : size;
        Arrays.setAll(values, k -> values[k] / divisor);
        return divisor;
    }

    int count() {
        return values.length - missing.cardinality();
    }

    double share() {
        return (double) count() / values.length;
    }

    /** Sets the missing entries of a part to 0, and returns it. */
    double[] mask(double[] part) {
        missing.stream().forEach(k -> part[k] = 0);
        return part;
    }

    /** A part as rows in the matrix's own units. */
    double[][] restore(double[] part) {
        double[][] matrix = new double[rows][columns];
        for (int i = 0; i < rows; i++) {
            int offset = i * columns;
            Arrays.setAll(matrix[i], j -> unit * part[offset + j]);
        }
        return matrix;
    }
}
