package io.gsadmm.internal.algebra.system;

import io.gsadmm.internal.algebra.NumericalException;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Cholesky;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.operator.DenseRows;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A cached dense Cholesky factorisation. The matrix is shifted only once it has proved to be nearly singular. */
final class DenseSystem implements LinearSystem {
    private static final double LEAST_PIVOT = 1e-10;

    private final DenseBackend backend;
    private Pencil pencil;
    private @Nullable Cholesky cholesky;
    private double share;

    DenseSystem(Pencil pencil, DenseBackend backend) {
        this.pencil = pencil;
        this.backend = backend;
    }

    @Override
    public void factorise(double weight) {
        if (cholesky == null) {
            pencil = new Pencil(pencil.p.formed(backend), pencil.g.formed(backend));
            cholesky = new Cholesky(pencil.order, backend);
        }
        while (!cholesky.factorise((j, out) -> column(j, weight, out), share == 0 ? LEAST_PIVOT : 0)) {
            share = Math.max(LEAST_PIVOT, 100 * share);
            if (share > 1) {
                throw new NumericalException("the matrix of a quadratic subproblem is not positive semidefinite");
            }
        }
    }

    private void column(int j, double weight, double[] out) {
        addColumn(pencil.p, j, 1, out);
        addColumn(pencil.g, j, weight, out);
        out[j] = pencil.diagonal(j, weight) + pencil.shift(j, weight, share);
    }

    private static void addColumn(Curvature matrix, int j, double weight, double[] out) {
        if (matrix.data().orElse(null) instanceof DenseRows dense) {
            Vectors.addMultiple(weight, dense.row(j), out, j);
        }
    }

    @Override
    public void solve(double[] b, double accuracy) {
        Objects.requireNonNull(cholesky).solve(b);
    }

    @Override
    public double bytes() {
        return 2.5 * Double.BYTES * pencil.order * pencil.order;
    }

    @Override
    public double solveWork() {
        return (double) pencil.order * pencil.order / 2;
    }

    @Override
    public double factorWork() {
        return pencil.order * (pencil.entries() + solveWork() / 3) / 4;
    }
}
