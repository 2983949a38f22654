package io.gsadmm.internal.algebra.dense;

import io.gsadmm.internal.algebra.NumericalException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Commons Math's eigenvalue and singular value decompositions, guarded against their known faults. */
final class CommonsMathDecompositions {
    /** Tried in turn, on a matrix whose largest entry is about 1. A shift changes the sweeps, not the eigenvectors. */
    private static final List<Double> SHIFTS = List.of(0.0, 1.5, -2.75, 7.125);

    private CommonsMathDecompositions() {}

    static void eigen(Matrix a, double[] values) {
        eigen(a, values, EigenDecomposition::new);
    }

    static void eigen(Matrix a, double[] values, Function<RealMatrix, EigenDecomposition> decomposition) {
        int n = a.rows();
        // Exactly symmetric, or Commons Math would silently take its non-symmetric path.
        double[][] full = new double[n][n];
        for (int j = 0; j < n; j++) {
            a.read(j, j + 1, full[j], 0);
            for (int i = 0; i < j; i++) {
                full[i][j] = full[j][i];
            }
        }
        double unit = normalise(full);
        double[] diagonal = new double[n];
        Arrays.setAll(diagonal, i -> full[i][i]);
        for (double shift : SHIFTS) {
            for (int i = 0; i < n; i++) {
                full[i][i] = diagonal[i] + shift;
            }
            EigenDecomposition found;
            try {
                found = decomposition.apply(new Array2DRowRealMatrix(full, false));
            } catch (MathIllegalStateException e) {
                continue; // It gives up after 30 sweeps on one eigenvalue.
            }
            for (int j = 0; j < n; j++) {
                values[j] = (found.getRealEigenvalue(n - 1 - j) - shift) * unit;
                a.write(j, n, found.getEigenvector(n - 1 - j).toArray(), 0);
            }
            return;
        }
        throw new NumericalException("the eigendecomposition of order " + n + " did not converge");
    }

    static void svd(Matrix a, double[] values, Matrix vt) {
        double[][] columns = a.toColumns();
        double unit = normalise(columns);
        // This decomposes a', so its U is our V and its V is our U.
        SingularValueDecomposition svd = new SingularValueDecomposition(new Array2DRowRealMatrix(columns, false));
        double[] found = svd.getSingularValues();
        for (int j = 0; j < a.columns(); j++) {
            values[j] = found[j] * unit;
            a.write(j, a.rows(), svd.getV().getColumn(j), 0);
            vt.write(j, vt.rows(), svd.getU().getRow(j), 0);
        }
    }

    /** Divides by a power of two near the largest entry, so that no square overflows or vanishes; returns it. */
    private static double normalise(double[][] a) {
        double largest = 0;
        for (double[] row : a) {
            for (double value : row) {
                largest = Math.max(largest, Math.abs(value));
            }
        }
        if (!Double.isFinite(largest)) {
            throw new NumericalException("the matrix to decompose is not finite");
        }
        double unit = largest < Double.MIN_NORMAL ? 1 : Math.scalb(1.0, Math.getExponent(largest));
        for (double[] row : a) {
            for (int i = 0; i < row.length; i++) {
                row[i] /= unit;
            }
        }
        return unit;
    }
}
