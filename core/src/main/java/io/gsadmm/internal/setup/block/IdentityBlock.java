package io.gsadmm.internal.setup.block;

import io.gsadmm.ConvexFunction;
import io.gsadmm.SeparableFunction;
import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.operator.ScaledIdentity;
import io.gsadmm.internal.tasks.Stripes;
import io.gsadmm.linear.LinearMap;
import java.util.Optional;

/** A block under a multiple of the identity: its subproblem is one prox. */
public final class IdentityBlock implements BlockSolver {
    private final ConvexFunction function;
    private final int firstRow;
    private final RowSet rows;
    private double factor;
    private LinearMap map;
    private final Workers workers;

    public IdentityBlock(ConvexFunction function, int firstRow, int size, double factor, Workers workers) {
        this.function = function;
        this.firstRow = firstRow;
        this.rows = RowSet.range(firstRow, size);
        this.factor = factor;
        map = new ScaledIdentity(size, factor);
        this.workers = workers;
    }

    @Override
    public RowSet rows() {
        return rows;
    }

    @Override
    public LinearMap map() {
        return map;
    }

    @Override
    public double unit(int variable) {
        return Math.abs(factor);
    }

    @Override
    public double factor() {
        return factor;
    }

    @Override
    public void load(double[] x, double[] state) {
        System.arraycopy(x, 0, state, 0, x.length);
    }

    @Override
    public void solve(double[] target, double weight, double[] previous, double[] next) {
        if (function instanceof SeparableFunction separable) {
            Stripes.forEach(workers, next.length, (from, to) -> separable.prox(target, 1 / weight, next, from, to));
        } else {
            function.prox(target, 1 / weight, next);
        }
    }

    @Override
    public double[] variables(double[] state) {
        return state;
    }

    @Override
    public double value(double[] x) {
        return value(function, x, workers);
    }

    /** That of a long separable function is added up in stripes. */
    static double value(ConvexFunction function, double[] x, Workers workers) {
        if (function instanceof SeparableFunction separable && x.length > Stripes.WORK) {
            return Stripes.sum(workers, x.length, (from, to) -> {
                double sum = 0;
                for (int i = from; i < to; i++) {
                    sum += separable.value(i, x[i]);
                }
                return sum;
            });
        }
        return function.value(x);
    }

    @Override
    public Optional<ConvexFunction> function() {
        return Optional.of(function);
    }

    @Override
    public void scaleRows(double[] factors) {
        factor *= factors[0];
        map = new ScaledIdentity(rows.size(), factor);
    }

    @Override
    public void subgradient(double[] target, double weight, double[] state, double[] out, double[] terms) {
        Stripes.forEach(workers, state.length, (from, to) -> {
            for (int i = from; i < to; i++) {
                out[i] = weight * (target[i] - state[i]);
                terms[i] = Math.abs(out[i]);
            }
        });
    }

    @Override
    public double squaredDualResidual(double[] multiplier, double[] target, double weight, double[] state) {
        return Stripes.sum(workers, state.length, (from, to) -> {
            double sum = 0;
            for (int i = from; i < to; i++) {
                double d = weight * (target[i] - state[i]) - factor * multiplier[firstRow + i];
                sum += d * d;
            }
            return sum;
        });
    }
}
