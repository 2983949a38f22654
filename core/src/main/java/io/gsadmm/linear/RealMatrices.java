package io.gsadmm.linear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.DiagonalMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SparseRealMatrix;

/** Turns Commons Math matrices into maps, keeping sparse ones sparse. */
final class RealMatrices {
    private RealMatrices() {}

    static LinearMap toMap(RealMatrix matrix) {
        if (matrix instanceof DiagonalMatrix diagonal) {
            return LinearMap.diagonal(diagonal.getDataRef());
        }
        if (!(matrix instanceof SparseRealMatrix)) {
            return LinearMap.dense(matrix.getData());
        }
        // Commons Math has no iterator over the stored entries, so every position is asked for.
        int rows = matrix.getRowDimension();
        int columns = matrix.getColumnDimension();
        IntStream.Builder row = IntStream.builder();
        IntStream.Builder column = IntStream.builder();
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                if (matrix.getEntry(i, j) != 0) {
                    row.add(i);
                    column.add(j);
                }
            }
        }
        int[] r = row.build().toArray();
        int[] c = column.build().toArray();
        double[] values = new double[r.length];
        Arrays.setAll(values, k -> matrix.getEntry(r[k], c[k]));
        return LinearMap.sparse(rows, columns, r, c, values);
    }
}
