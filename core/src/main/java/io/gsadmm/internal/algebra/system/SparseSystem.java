package io.gsadmm.internal.algebra.system;

import io.gsadmm.internal.algebra.NumericalException;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.sparse.SparseLdl;
import io.gsadmm.linear.LinearMap;
import java.util.Arrays;
import java.util.Optional;

/**
 * A cached sparse factorisation. A term {@code w F'F} is never formed, since one full row of F would fill it: the
 * system gains the rows {@code F x - u / w = 0} instead.
 */
final class SparseSystem implements LinearSystem {
    /** Without pivoting, rounding grows as the shift shrinks, so the shift is raised until the error is small. */
    private static final double LEAST_SHARE = 1e-8;

    private static final double LARGEST_ERROR = 1e-4;

    private final Pencil pencil;
    private final SparseLdl ldl;
    private double share = LEAST_SHARE;

    private SparseSystem(Pencil pencil, SparseLdl ldl) {
        this.pencil = pencil;
        this.ldl = ldl;
    }

    /** The multiplications beyond which a factorisation costs more than conjugate gradients are likely to. */
    static double affordableWork(long entries) {
        return 5e8 + 3e3 * entries;
    }

    static Optional<LinearSystem> of(Pencil pencil, double mostWork) {
        int size = pencil.order + extraRows(pencil.p) + extraRows(pencil.g);
        return SparseLdl.plan(size, visitor -> visit(pencil, visitor), mostWork)
                .map(ldl -> new SparseSystem(pencil, ldl));
    }

    @Override
    public LinearSystem rescaled(Pencil scaled, DenseBackend backend) {
        if (extraRows(scaled.g) != extraRows(pencil.g)) {
            return LinearSystem.of(scaled, backend);
        }
        ldl.refill(visitor -> visit(scaled, visitor));
        return new SparseSystem(scaled, ldl);
    }

    private static void visit(Pencil pencil, LinearMap.EntryVisitor visitor) {
        visitOffDiagonal(pencil.p, pencil.order, visitor);
        visitOffDiagonal(pencil.g, pencil.order + extraRows(pencil.p), visitor);
    }

    private static int extraRows(Curvature term) {
        return term instanceof Curvature.Gram gram ? gram.root().rows() : 0;
    }

    static void visitOffDiagonal(Curvature term, int firstRow, LinearMap.EntryVisitor visitor) {
        int offset = term instanceof Curvature.Gram ? firstRow : 0;
        term.data()
                .ifPresent(data -> data.visitEntries((i, j, value) -> {
                    if (offset + i > j) {
                        visitor.entry(offset + i, j, value);
                    }
                }));
    }

    @Override
    public void factorise(double weight) {
        int second = pencil.order + extraRows(pencil.p);
        double[] diagonal = new double[second + extraRows(pencil.g)];
        Arrays.fill(diagonal, pencil.order, second, -1);
        Arrays.fill(diagonal, second, diagonal.length, -1 / weight);
        for (; share < 1; share *= 10) {
            for (int j = 0; j < pencil.order; j++) {
                diagonal[j] = pencil.explicitDiagonal(j, weight) + pencil.shift(j, weight, share);
            }
            if (ldl.factorise(diagonal) && accurate(weight)) {
                return;
            }
        }
        throw new NumericalException("the matrix of a quadratic subproblem is not positive semidefinite");
    }

    /** Tries the factorisation on the product of the matrix and a vector without structure. */
    private boolean accurate(double weight) {
        int n = pencil.order;
        double[] shifts = Vectors.of(n, j -> pencil.shift(j, weight, share));
        double[] roots = Vectors.of(n, j -> Math.sqrt(pencil.diagonal(j, weight) + shifts[j]));
        double[] b = new double[n];
        pencil.multiply(Vectors.of(n, j -> StrictMath.cos(j) / roots[j]), weight, new double[n], b);
        double[] x = b.clone();
        double[] product = new double[n];
        ldl.solve(x);
        pencil.multiply(x, weight, new double[n], product);
        double[] error = Vectors.of(n, j -> (product[j] + shifts[j] * x[j] - b[j]) / roots[j]);
        return Vectors.norm(error) <= LARGEST_ERROR * Vectors.norm(Vectors.of(n, j -> b[j] / roots[j]));
    }

    @Override
    public void solve(double[] b, double accuracy) {
        ldl.solve(b);
    }

    @Override
    public double bytes() {
        return ldl.bytes();
    }

    @Override
    public double solveWork() {
        return 2.0 * ldl.entries();
    }

    @Override
    public double factorWork() {
        return ldl.multiplications();
    }
}
