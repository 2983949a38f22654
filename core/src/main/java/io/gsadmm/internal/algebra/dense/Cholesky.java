package io.gsadmm.internal.algebra.dense;

import io.gsadmm.internal.algebra.Vectors;
import java.util.Arrays;

/** A dense factorisation R'R. The back end computes it; it is kept on the heap, so it needs no closing. */
public final class Cholesky {
    private final DenseBackend backend;
    private final double[][] factor;

    public Cholesky(int order, DenseBackend backend) {
        this.backend = backend;
        factor = new double[order][];
        Arrays.setAll(factor, j -> new double[j + 1]);
    }

    /**
     * Factorises a symmetric matrix, of which only the upper triangle is asked for. Returns false unless every pivot
     * exceeds {@code leastPivot} times its diagonal entry.
     */
    public boolean factorise(Columns upper, double leastPivot) {
        int order = factor.length;
        double[] diagonal = new double[order];
        try (Arena arena = backend.arena()) {
            Matrix matrix = arena.matrix(order, order);
            for (int j = 0; j < order; j++) {
                Arrays.fill(factor[j], 0);
                upper.write(j, factor[j]);
                diagonal[j] = factor[j][j];
                matrix.write(j, j + 1, factor[j], 0);
            }
            if (!backend.cholesky(matrix)) {
                return false;
            }
            for (int j = 0; j < order; j++) {
                matrix.read(j, j + 1, factor[j], 0);
                if (!(factor[j][j] * factor[j][j] > leastPivot * diagonal[j])) {
                    return false;
                }
            }
            return true;
        }
    }

    /** Solves R'R x = b in place. */
    public void solve(double[] x) {
        substitute(factor, x);
    }

    /**
     * Overwrites b with the solution of a x = b, and the lower triangle of a with its factor, for systems so small that
     * a back end's set-up would cost more than the arithmetic. Returns false if a is not positive definite.
     */
    public static boolean solveSmall(double[][] a, double[] b) {
        for (int i = 0; i < b.length; i++) {
            for (int j = 0; j < i; j++) {
                a[i][j] = (a[i][j] - Vectors.dot(a[i], a[j], j)) / a[j][j];
            }
            double pivot = a[i][i] - Vectors.dot(a[i], a[i], i);
            if (!(pivot > 0)) {
                return false;
            }
            a[i][i] = Math.sqrt(pivot);
        }
        substitute(a, b);
        return true;
    }

    /** Solves in place with the factor that {@link #solveSmall} left. */
    public static void substitute(double[][] factor, double[] x) {
        for (int i = 0; i < x.length; i++) {
            x[i] = (x[i] - Vectors.dot(factor[i], x, i)) / factor[i][i];
        }
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] /= factor[i][i];
            Vectors.addMultiple(-x[i], factor[i], x, i);
        }
    }
}
