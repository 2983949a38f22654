package io.gsadmm.internal.block;

import io.gsadmm.Subproblem;
import io.gsadmm.internal.util.Vectors;
import io.gsadmm.linear.LinearMap;

/** A block whose subproblem the user wrote. */
public final class SuppliedBlock implements BlockSolver {
    private final Subproblem subproblem;
    private final LinearMap map;
    private final int firstRow;
    private final RowSet rows;
    private final double[] x;
    private final double[] mismatch;
    private final double[] residual;

    public SuppliedBlock(Subproblem subproblem, LinearMap map, int firstRow) {
        this.subproblem = subproblem;
        this.map = map;
        this.firstRow = firstRow;
        rows = RowSet.range(firstRow, map.rows());
        x = new double[map.columns()];
        mismatch = new double[map.rows()];
        residual = new double[map.columns()];
    }

    @Override
    public RowSet rows() {
        return rows;
    }

    @Override
    public void load(double[] start, double[] state) {
        System.arraycopy(start, 0, x, 0, x.length);
        map.apply(x, state);
    }

    @Override
    public void solve(double[] target, double weight, double[] previous, double[] next) {
        subproblem.solve(target, weight, x);
        map.apply(x, next);
    }

    @Override
    public double[] variables(double[] state) {
        return x;
    }

    @Override
    public double value(double[] point) {
        return subproblem.value(point);
    }

    @Override
    public double squaredDualResidual(double[] multiplier, double[] target, double weight, double[] state) {
        for (int i = 0; i < mismatch.length; i++) {
            mismatch[i] = weight * (target[i] - state[i]) - multiplier[firstRow + i];
        }
        map.applyTranspose(mismatch, residual);
        return Vectors.dot(residual, residual, residual.length);
    }
}
