package io.gsadmm.internal.setup.block;

import io.gsadmm.ConvexFunction;
import io.gsadmm.SeparableFunction;
import io.gsadmm.internal.algebra.NumericalException;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.operator.Operator;
import io.gsadmm.linear.LinearMap;
import java.util.Arrays;
import java.util.Optional;

/**
 * A block whose step is one prox in a diagonal metric M: it minimises {@code f(x) + (weight / 2) |x - centre|_M^2}.
 * Unless the function is separable, M is a multiple of the identity.
 */
abstract class ProxBlock extends MappedBlock<Operator> {
    final double[] metric;
    final double[] centre;
    final double[] x;
    final ConvexFunction function;
    private boolean uniform;

    ProxBlock(ConvexFunction function, Operator map, LinearMap products, RowSet rows, double[] metric) {
        super(map, products, rows, metric);
        this.function = function;
        this.metric = metric;
        centre = new double[metric.length];
        x = new double[metric.length];
        uniform = Arrays.stream(metric).allMatch(entry -> entry == metric[0]);
    }

    /** The metric for the map as it is now. */
    abstract double[] newMetric();

    @Override
    public final void scaleRows(double[] factors) {
        map.scaleRows(factors);
        if (Arrays.stream(factors).allMatch(factor -> factor == factors[0])) {
            Arrays.setAll(metric, j -> factors[0] * factors[0] * metric[j]);
        } else {
            System.arraycopy(newMetric(), 0, metric, 0, metric.length);
            uniform = Arrays.stream(metric).allMatch(entry -> entry == metric[0]);
        }
        measure(metric);
    }

    @Override
    public final double stepWork() {
        return 2.0 * map.entries();
    }

    /** Sets x from the centre. */
    final void prox(double weight) {
        if (!uniform && function instanceof SeparableFunction separable) {
            for (int j = 0; j < x.length; j++) {
                x[j] = separable.prox(j, centre[j], 1 / (weight * metric[j]));
            }
        } else {
            function.prox(centre, 1 / (weight * metric[0]), x);
        }
        // A variable that is in no row would not show in the residual.
        if (!Double.isFinite(Vectors.sum(x))) {
            throw new NumericalException("a prox is not finite");
        }
    }

    @Override
    public final double[] variables(double[] state) {
        return x;
    }

    @Override
    public final double value(double[] point) {
        return function.value(point);
    }

    @Override
    public final Optional<ConvexFunction> function() {
        return Optional.of(function);
    }

    @Override
    public final void subgradient(double[] target, double weight, double[] state, double[] out, double[] terms) {
        for (int j = 0; j < x.length; j++) {
            out[j] = weight * metric[j] * (centre[j] - x[j]);
            terms[j] = Math.abs(out[j]);
        }
    }
}
