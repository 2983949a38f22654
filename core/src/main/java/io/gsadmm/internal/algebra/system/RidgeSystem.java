package io.gsadmm.internal.algebra.system;

import io.gsadmm.Backend;
import io.gsadmm.internal.algebra.NumericalException;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.algebra.dense.Cholesky;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Gram;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Solves {@code (B'B + ridge D) x = b}, where B is a matrix with weighted rows and D is diagonal and positive. It
 * factorises the smaller of B'B and BB', and again only when the weights or the ridge change. It keeps no native
 * memory, so it needs no closing.
 */
public final class RidgeSystem {
    private final double[][] rows;
    private final int columns;
    private final boolean wide;
    private final DenseBackend backend;
    private final double[] roots;
    private final double[] diagonal;
    private final double[][] gram;
    private final Cholesky factor;
    private final double[] work;
    private double factorisedRidge = Double.NaN;

    /** Shares the rows with the caller, who must call {@link #weigh} before solving. */
    public RidgeSystem(double[][] rows, Backend backend) {
        this(rows, Vectors.of(rows[0].length, j -> 1), backend);
    }

    RidgeSystem(double[][] rows, double[] diagonal, Backend backend) {
        this.rows = rows;
        this.diagonal = diagonal;
        this.backend = Backends.of(backend);
        columns = rows[0].length;
        wide = rows.length < columns;
        roots = new double[rows.length];
        work = new double[Math.min(rows.length, columns)];
        gram = new double[work.length][work.length];
        factor = new Cholesky(work.length, this.backend);
    }

    /** Makes row i of B the given row times the square root of its weight. */
    public void weigh(IntToDoubleFunction weight) {
        Arrays.setAll(roots, i -> Math.sqrt(weight.applyAsDouble(i)));
        factorisedRidge = Double.NaN;
        Gram.sum(backend, Math.max(rows.length, columns), this::gather, gram);
    }

    /** Writes column k of a wide B, or row k of a tall one. */
    private void gather(int k, double[] out) {
        double scale = wide ? 1 / Math.sqrt(diagonal[k]) : 1;
        for (int j = 0; j < work.length; j++) {
            out[j] = wide ? scale * roots[j] * rows[j][k] : roots[k] * rows[k][j];
        }
    }

    /** Writes the solution to x, which may be b. */
    public void solve(double ridge, double[] b, double[] x) {
        if (ridge != factorisedRidge) {
            factorise(ridge);
        }
        if (!wide) {
            System.arraycopy(b, 0, x, 0, columns);
            factor.solve(x);
            return;
        }
        // (B'B + ridge D)^-1 = D^-1 (I - B'(B D^-1 B' + ridge I)^-1 B D^-1) / ridge.
        double[] scaled = Vectors.of(columns, j -> b[j] / diagonal[j]);
        System.arraycopy(b, 0, x, 0, columns);
        Arrays.setAll(work, i -> roots[i] * Vectors.dot(rows[i], scaled, columns));
        factor.solve(work);
        for (int i = 0; i < rows.length; i++) {
            Vectors.addMultiple(-roots[i] * work[i], rows[i], x, columns);
        }
        Arrays.setAll(x, j -> x[j] / diagonal[j] / ridge);
    }

    private void factorise(double ridge) {
        // A ridge below the rounding in a singular Gram matrix is raised until it shows.
        for (double shift = ridge; shift > 0 && Double.isFinite(shift); shift *= 100) {
            if (factoriseShifted(shift)) {
                factorisedRidge = ridge;
                return;
            }
        }
        throw new NumericalException("the Gram matrix of the data is not finite");
    }

    private boolean factoriseShifted(double shift) {
        return factor.factorise(
                (j, column) -> {
                    System.arraycopy(gram[j], 0, column, 0, j + 1);
                    column[j] += wide ? shift : shift * diagonal[j];
                },
                0);
    }
}
