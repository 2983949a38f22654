package io.gsadmm.internal.catalogue;

import io.gsadmm.Backend;
import io.gsadmm.internal.backend.Backends;
import io.gsadmm.internal.dense.Arena;
import io.gsadmm.internal.dense.DenseBackend;
import io.gsadmm.internal.dense.Matrix;
import io.gsadmm.internal.dense.NumericalException;
import io.gsadmm.internal.dense.Op;
import io.gsadmm.internal.util.Vectors;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Solves {@code (B'B + ridge I) x = b}, where B is a matrix with weighted rows. It factorises the smaller of B'B and
 * BB', and again only when the weights or the ridge change. It keeps no native memory, so it needs no closing.
 */
public final class RidgeSystem {
    private static final int PANEL = 256;

    private final double[][] rows;
    private final int columns;
    private final boolean wide;
    private final DenseBackend backend;
    private final double[] roots;
    private final double[][] gram;
    private final double[][] factor;
    private final double[] work;
    private double factorisedRidge = Double.NaN;

    /** Shares the rows with the caller, who must call {@link #weigh} before solving. */
    public RidgeSystem(double[][] rows, Backend backend) {
        this.rows = rows;
        this.backend = Backends.of(backend);
        columns = rows[0].length;
        wide = rows.length < columns;
        roots = new double[rows.length];
        work = new double[Math.min(rows.length, columns)];
        gram = new double[work.length][];
        factor = new double[work.length][];
        Arrays.setAll(gram, j -> new double[j + 1]);
        Arrays.setAll(factor, j -> new double[j + 1]);
    }

    /** Makes row i of B the given row times the square root of its weight. */
    public void weigh(IntToDoubleFunction weight) {
        Arrays.setAll(roots, i -> Math.sqrt(weight.applyAsDouble(i)));
        factorisedRidge = Double.NaN;
        int order = work.length;
        int depth = Math.max(rows.length, columns);
        try (Arena arena = backend.arena()) {
            Matrix sum = arena.matrix(order, order);
            Matrix panel = arena.matrix(order, Math.min(PANEL, depth));
            for (int from = 0; from < depth; from += PANEL) {
                int count = Math.min(PANEL, depth - from);
                for (int k = 0; k < count; k++) {
                    gather(from + k);
                    panel.write(k, order, work, 0);
                }
                backend.gram(1, panel.columns(0, count), Op.PLAIN, from == 0 ? 0 : 1, sum);
            }
            read(sum, gram);
        }
    }

    /** Puts column k of a wide B, or row k of a tall one, in the work array. */
    private void gather(int k) {
        for (int j = 0; j < work.length; j++) {
            work[j] = wide ? roots[j] * rows[j][k] : roots[k] * rows[k][j];
        }
    }

    /** Writes the solution to x, which may be b. */
    public void solve(double ridge, double[] b, double[] x) {
        if (ridge != factorisedRidge) {
            factorise(ridge);
        }
        System.arraycopy(b, 0, x, 0, columns);
        if (!wide) {
            substitute(x);
            return;
        }
        // (B'B + ridge I)^-1 = (I - B'(BB' + ridge I)^-1 B) / ridge.
        Arrays.setAll(work, i -> roots[i] * Vectors.dot(rows[i], x, columns));
        substitute(work);
        for (int i = 0; i < rows.length; i++) {
            Vectors.addMultiple(-roots[i] * work[i], rows[i], x, columns);
        }
        Arrays.setAll(x, j -> x[j] / ridge);
    }

    private void factorise(double ridge) {
        try (Arena arena = backend.arena()) {
            Matrix matrix = arena.matrix(work.length, work.length);
            // A ridge below the rounding in a singular Gram matrix is raised until it shows.
            for (double shift = ridge; shift > 0 && Double.isFinite(shift); shift *= 100) {
                for (int j = 0; j < work.length; j++) {
                    System.arraycopy(gram[j], 0, work, 0, j + 1);
                    work[j] += shift;
                    matrix.write(j, j + 1, work, 0);
                }
                if (backend.cholesky(matrix)) {
                    read(matrix, factor);
                    factorisedRidge = ridge;
                    return;
                }
            }
        }
        throw new NumericalException("the Gram matrix of the data is not finite");
    }

    private static void read(Matrix matrix, double[][] triangle) {
        for (int j = 0; j < triangle.length; j++) {
            matrix.read(j, j + 1, triangle[j], 0);
        }
    }

    /** Solves R'R x = b in place. */
    private void substitute(double[] x) {
        for (int i = 0; i < factor.length; i++) {
            x[i] = (x[i] - Vectors.dot(factor[i], x, i)) / factor[i][i];
        }
        for (int i = factor.length - 1; i >= 0; i--) {
            x[i] /= factor[i][i];
            Vectors.addMultiple(-x[i], factor[i], x, i);
        }
    }
}
