package io.gsadmm.internal.setup.block;

import io.gsadmm.ConvexFunction;
import io.gsadmm.SeparableFunction;
import io.gsadmm.internal.algebra.NumericalException;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.function.Domains;
import io.gsadmm.linear.LinearMap;
import java.util.Arrays;

/**
 * A block whose step is one prox in a diagonal metric M: it minimises {@code f(x) + (weight / 2) |x - centre|_M^2}.
 * Unless the function is separable, M is a multiple of the identity.
 */
abstract class ProxBlock extends MappedBlock {
    final double[] metric;
    final double[] centre;
    final double[] x;
    private final ConvexFunction function;
    private final boolean uniform;

    ProxBlock(ConvexFunction function, LinearMap map, RowSet rows, double[] metric) {
        super(map, rows, metric);
        this.function = function;
        this.metric = metric;
        centre = new double[metric.length];
        x = new double[metric.length];
        uniform = Arrays.stream(metric).allMatch(entry -> entry == metric[0]);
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
    public final double[] nearestInDomain(double[] point) {
        return Domains.nearest(function, point);
    }

    @Override
    public final Gauge dualResidual(double[] multiplier, double[] target, double weight, double[] state) {
        double[] price = price(multiplier);
        Gauge gauge = new Gauge();
        for (int j = 0; j < x.length; j++) {
            gauge.addDifference(weight * metric[j] * (centre[j] - x[j]), price[j], 1 / unit(j), x[j]);
        }
        return gauge;
    }
}
