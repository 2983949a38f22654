package io.gsadmm.internal.algebra.dense;

import io.gsadmm.Backend;

/**
 * Dense kernels. Each call runs on the calling thread, and any number may run at once. The matrices of one call come
 * from this back end and have one precision; dimensions may be 0.
 */
public interface DenseBackend {
    Backend id();

    Arena arena();

    /** c = alpha op(a) op(b) + beta c. With beta = 0, c need not be finite. */
    void multiply(double alpha, Matrix a, Op opA, Matrix b, Op opB, double beta, Matrix c);

    /** The upper triangle of c = alpha op(a) op(a)' + beta c. The strict lower triangle is left undefined. */
    void gram(double alpha, Matrix a, Op op, double beta, Matrix c);

    /** Overwrites the upper triangle of a with R, where R'R = a. Returns false if a is not positive definite. */
    boolean cholesky(Matrix a);

    /** Overwrites b with the solution of op(r) x = b, for upper triangular r. */
    void solveTriangular(Matrix r, Op op, Matrix b);

    /** Finds a back end in another module. Making a provider must be cheap; loading need not be. */
    interface Provider {
        /** Loads the native code; throws a LinkageError or a RuntimeException if it cannot. */
        DenseBackend load();
    }
}
