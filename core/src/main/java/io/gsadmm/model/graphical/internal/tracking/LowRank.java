package io.gsadmm.model.graphical.internal.tracking;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Arena;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Op;
import io.gsadmm.internal.algebra.dense.Precision;
import io.gsadmm.internal.algebra.spectral.Packed;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Factors of a positive semidefinite matrix of low rank r, in O(n r^2) operations. */
public final class LowRank {
    /** A pivot below this, relative to the largest diagonal entry, is rounding. */
    private static final double ROUNDING = 1e-11;

    private LowRank() {}

    /** The columns of an F with F F' = the packed matrix, by Cholesky factorisation with pivoting. */
    public static double[][] factor(double[] packed, int n) {
        return factor(DoubleBuffer.wrap(packed), n);
    }

    /** The same for a view. */
    public static double[][] factor(DoubleBuffer packed, int n) {
        double[] diagonal = new double[n];
        Arrays.setAll(diagonal, i -> packed.get(Packed.index(i, i)));
        double floor = ROUNDING * diagonal[largest(diagonal)];
        List<double[]> columns = new ArrayList<>();
        for (int pivot = largest(diagonal); diagonal[pivot] > floor && columns.size() < n; pivot = largest(diagonal)) {
            columns.add(eliminate(packed, pivot, columns, diagonal));
        }
        return columns.toArray(new double[0][]);
    }

    private static double[] eliminate(DoubleBuffer packed, int pivot, List<double[]> earlier, double[] diagonal) {
        int n = diagonal.length;
        double[] column = new double[n];
        for (int i = 0; i < n; i++) {
            column[i] =
                    packed.get(Packed.index(Math.min(i, pivot), Math.max(i, pivot))) / (i == pivot ? 1 : Packed.ROOT_2);
        }
        for (double[] other : earlier) {
            Vectors.addMultiple(-other[pivot], other, column, n);
        }
        double scale = 1 / Math.sqrt(diagonal[pivot]);
        for (int i = 0; i < n; i++) {
            column[i] *= scale;
            diagonal[i] -= column[i] * column[i];
        }
        diagonal[pivot] = 0;
        return column;
    }

    private static int largest(double[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            if (values[i] > values[best]) {
                best = i;
            }
        }
        return best;
    }

    /** Rotates columns to be orthogonal, longest first, with F F' unchanged: eigenvectors times root eigenvalues. */
    public static double[][] principal(double[][] columns, DenseBackend backend) {
        int rank = columns.length;
        if (rank == 0) {
            return columns;
        }
        int n = columns[0].length;
        try (Arena arena = backend.arena()) {
            Matrix f = arena.matrix(n, rank);
            Matrix rotation = arena.matrix(rank, rank);
            Matrix rotated = arena.matrix(n, rank);
            for (int k = 0; k < rank; k++) {
                f.write(k, n, columns[k], 0);
            }
            backend.gram(1, f, Op.TRANSPOSED, 0, rotation);
            arena.eigensolver(rank, Precision.DOUBLE).decompose(rotation, new double[rank]);
            backend.multiply(1, f, Op.PLAIN, rotation, Op.PLAIN, 0, rotated);
            double[][] principal = new double[rank][n];
            for (int k = 0; k < rank; k++) {
                rotated.read(rank - 1 - k, n, principal[k], 0);
            }
            return principal;
        }
    }
}
