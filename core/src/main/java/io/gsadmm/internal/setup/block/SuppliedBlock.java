package io.gsadmm.internal.setup.block;

import io.gsadmm.Subproblem;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.linear.LinearMap;

/** A block whose subproblem the user wrote. Scaling multiplies all its rows by one factor. */
public final class SuppliedBlock extends MappedBlock {
    private final Subproblem subproblem;
    private final double factor;
    private final double[] x;

    /** {@code squares} are the squared lengths of the columns of the map, which is the user's. */
    public SuppliedBlock(Subproblem subproblem, LinearMap map, RowSet rows, double[] squares, double factor) {
        super(map, rows, Vectors.of(squares.length, j -> factor * factor * squares[j]));
        this.subproblem = subproblem;
        this.factor = factor;
        x = new double[map.columns()];
    }

    @Override
    public LinearMap map() {
        return map.times(factor);
    }

    @Override
    public double factor() {
        return factor;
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
    public Gauge dualResidual(double[] multiplier, double[] target, double weight, double[] state) {
        double[] subgradient = new double[x.length];
        map.applyTranspose(Vectors.of(target.length, i -> weight * (target[i] - state[i])), subgradient);
        double[] price = price(multiplier);
        Gauge gauge = new Gauge();
        for (int j = 0; j < x.length; j++) {
            gauge.addDifference(subgradient[j], price[j], 1 / unit(j), x[j]);
        }
        return gauge;
    }
}
