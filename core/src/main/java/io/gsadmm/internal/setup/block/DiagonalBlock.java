package io.gsadmm.internal.setup.block;

import io.gsadmm.ConvexFunction;
import io.gsadmm.SeparableFunction;
import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.operator.DiagonalMap;
import io.gsadmm.internal.tasks.Stripes;
import io.gsadmm.linear.LinearMap;
import java.util.Optional;

/** A separable function under a diagonal map, whose rows may each have their own scale: one prox for each entry. */
public final class DiagonalBlock implements BlockSolver {
    private final SeparableFunction function;
    private final RowSet rows;
    private final Workers workers;
    private final DiagonalMap map;
    private final double[] inverse;
    private final double[] x;

    /** Keeps {@code diagonal}, which has no zero. */
    public DiagonalBlock(SeparableFunction function, RowSet rows, double[] diagonal, Workers workers) {
        this.function = function;
        this.rows = rows;
        this.workers = workers;
        map = new DiagonalMap(diagonal);
        inverse = Vectors.of(diagonal.length, j -> 1 / diagonal[j]);
        x = new double[diagonal.length];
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
        return Math.abs(map.diagonal()[variable]);
    }

    @Override
    public void load(double[] start, double[] state) {
        System.arraycopy(start, 0, x, 0, x.length);
        map.apply(x, state);
    }

    @Override
    public void solve(double[] target, double weight, double[] previous, double[] next) {
        double step = 1 / weight;
        double[] diagonal = map.diagonal();
        Stripes.forEach(workers, x.length, (from, to) -> {
            for (int j = from; j < to; j++) {
                x[j] = function.prox(j, target[j] * inverse[j], step * inverse[j] * inverse[j]);
                next[j] = diagonal[j] * x[j];
            }
        });
    }

    @Override
    public double[] variables(double[] state) {
        return x;
    }

    @Override
    public double value(double[] point) {
        return IdentityBlock.value(function, point, workers);
    }

    @Override
    public Optional<ConvexFunction> function() {
        return Optional.of(function);
    }

    @Override
    public void subgradient(double[] target, double weight, double[] state, double[] out, double[] terms) {
        double[] diagonal = map.diagonal();
        Stripes.forEach(workers, x.length, (from, to) -> {
            for (int j = from; j < to; j++) {
                out[j] = weight * diagonal[j] * diagonal[j] * (target[j] * inverse[j] - x[j]);
                terms[j] = Math.abs(out[j]);
            }
        });
    }

    @Override
    public void scaleRows(double[] factors) {
        double[] diagonal = map.diagonal();
        for (int j = 0; j < x.length; j++) {
            diagonal[j] *= factors[j];
            inverse[j] = 1 / diagonal[j];
        }
    }
}
