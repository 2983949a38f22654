package io.gsadmm.model.graphical.internal.tracking;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Op;
import io.gsadmm.internal.algebra.spectral.EigenWorkspace;
import io.gsadmm.internal.algebra.spectral.Packed;
import java.util.Arrays;
import java.util.Optional;

/** The Rayleigh-Ritz step: the best eigenvectors within the span of a few columns. */
public final class Ritz {
    private Ritz() {}

    /**
     * Solves H v = theta G v with V'GV = I, for the symmetric H and the upper triangle of G. Overwrites G with V, and
     * spoils H and {@code spare}. Returns theta, ascending, or nothing if G is not positive definite.
     */
    public static Optional<double[]> solve(
            DenseBackend backend, EigenWorkspace workspace, Matrix h, Matrix g, Matrix spare) {
        int k = h.rows();
        if (!backend.cholesky(g)) {
            return Optional.empty();
        }
        backend.solveTriangular(g, Op.TRANSPOSED, h);
        double[][] rows = new double[k][k];
        double[] column = new double[k];
        for (int j = 0; j < k; j++) {
            h.read(j, k, column, 0);
            Packed.requireFinite(Vectors.dot(column, column, k));
            scatter(column, rows, j);
        }
        for (int j = 0; j < k; j++) {
            spare.write(j, k, rows[j], 0);
        }
        backend.solveTriangular(g, Op.TRANSPOSED, spare);
        double[] values = Arrays.copyOf(workspace.decompose(spare), k);
        backend.solveTriangular(g, Op.PLAIN, spare);
        g.copyFrom(spare);
        return Optional.of(values);
    }

    private static void scatter(double[] column, double[][] rows, int j) {
        for (int i = 0; i < column.length; i++) {
            rows[i][j] = column[i];
        }
    }
}
