package io.gsadmm.internal.algebra.system;

import io.gsadmm.internal.algebra.dense.DenseBackend;
import java.util.Optional;

/**
 * Solves {@code (P + weight G + S) x = b}. S is 0, or a tiny diagonal if the matrix may be singular; since callers
 * solve for a correction, S acts as a proximal term and does not move the answer.
 */
interface LinearSystem {
    /** Up to this order a dense factorisation is as fast as any. */
    int SMALL = 64;
    /** Up to this order a dense factorisation is affordable, whatever the data. */
    int MEDIUM = 1500;

    /** Prepares for a new weight. */
    void factorise(double weight);

    /** Overwrites b with x. An iterative method stops once it has cut the residual by the factor {@code accuracy}. */
    void solve(double[] b, double accuracy);

    /** The memory that the first {@link #factorise} allocates. */
    double bytes();

    /** The multiplications of one solve. */
    double solveWork();

    /** The multiplications of a factorisation from new data. */
    double factorWork();

    /** The system for the same matrices with rescaled rows. It may take this one's memory. */
    default LinearSystem rescaled(Pencil pencil, DenseBackend backend) {
        return of(pencil, backend);
    }

    /** Chooses the method by the shapes and patterns alone. */
    static LinearSystem of(Pencil pencil, DenseBackend backend) {
        double order = pencil.order;
        if (order <= SMALL) {
            return new DenseSystem(pencil, backend);
        }
        if (pencil.p.matrixFree() || pencil.g.matrixFree()) {
            return new ConjugateGradients(pencil);
        }
        Optional<LinearSystem> wide = WideSystem.of(pencil, backend);
        if (wide.isPresent()) {
            return wide.get();
        }
        if (pencil.entries() >= order * order / 8) {
            return new DenseSystem(pencil, backend);
        }
        // A dense factorisation does its order^3 / 6 multiplications several times faster than a sparse one.
        double mostWork = order <= MEDIUM ? order * order * order / 24 : SparseSystem.affordableWork(pencil.entries());
        return SparseSystem.of(pencil, mostWork)
                .orElseGet(() -> order <= MEDIUM ? new DenseSystem(pencil, backend) : new ConjugateGradients(pencil));
    }
}
