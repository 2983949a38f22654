package io.gsadmm.internal.algebra.spectral;

import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Matrix;

/** Log-determinants by Cholesky factorisation, which also proves that a matrix is positive definite. */
public final class Determinants {
    private Determinants() {}

    /** Overwrites the upper triangle of a. Returns negative infinity if a is not positive definite. */
    public static double log(DenseBackend backend, Matrix a) {
        return backend.cholesky(a) ? ofRoot(a) : Double.NEGATIVE_INFINITY;
    }

    /** From the Cholesky factor. */
    public static double ofRoot(Matrix a) {
        double sum = 0;
        for (int j = 0; j < a.rows(); j++) {
            sum += Math.log(a.get(j, j));
        }
        return 2 * sum;
    }
}
