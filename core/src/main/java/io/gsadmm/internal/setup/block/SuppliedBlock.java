package io.gsadmm.internal.setup.block;

import io.gsadmm.Subproblem;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.linear.LinearMap;
import java.util.Arrays;

/** A block whose subproblem the user wrote. Scaling multiplies all its rows by one factor. */
public final class SuppliedBlock extends MappedBlock<LinearMap> {
    private final Subproblem subproblem;
    private double factor;
    private final double[] x;

    /** {@code squares} are the squared lengths of the columns of the map, which is the user's. */
    public SuppliedBlock(Subproblem subproblem, LinearMap map, RowSet rows, double[] squares, double factor) {
        super(map, map, rows, Vectors.of(squares.length, j -> factor * factor * squares[j]));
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
    public void subgradient(double[] target, double weight, double[] state, double[] out, double[] terms) {
        map.applyTranspose(Vectors.of(target.length, i -> weight * (target[i] - state[i])), out);
        Arrays.setAll(terms, j -> Math.abs(out[j]));
    }

    @Override
    public void scaleRows(double[] factors) {
        factor *= factors[0];
        measure(Vectors.of(x.length, j -> factors[0] * unit(j) * factors[0] * unit(j)));
    }
}
