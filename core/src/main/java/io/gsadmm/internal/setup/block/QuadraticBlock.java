package io.gsadmm.internal.setup.block;

import io.gsadmm.Backend;
import io.gsadmm.ConvexFunction;
import io.gsadmm.internal.algebra.system.Curvature;
import io.gsadmm.internal.algebra.system.Minimiser;
import io.gsadmm.internal.algebra.system.QuadraticForm;
import io.gsadmm.linear.LinearMap;

/** A block whose subproblem is a linear system. Its dual residual uses the true gradient, however that was solved. */
public final class QuadraticBlock extends MappedBlock {
    private final ConvexFunction function;
    private final Minimiser minimiser;
    private final double[] image;
    private final double[] miss;
    private final double[] pull;
    private int solves;

    /** {@code gram} is A'A. */
    public QuadraticBlock(
            ConvexFunction function, QuadraticForm form, LinearMap map, RowSet rows, Curvature gram, Backend backend) {
        super(map, rows, gram.diagonal());
        this.function = function;
        minimiser = new Minimiser(form, gram, backend);
        image = new double[rows.size()];
        miss = new double[rows.size()];
        pull = new double[map.columns()];
    }

    @Override
    public double bytes() {
        return minimiser.bytes();
    }

    @Override
    public void load(double[] start, double[] state) {
        minimiser.moveTo(start);
        store(state);
    }

    @Override
    public void solve(double[] target, double weight, double[] previous, double[] next) {
        for (int i = 0; i < miss.length; i++) {
            miss[i] = target[i] - image[i];
        }
        map.applyTranspose(miss, pull);
        minimiser.step(pull, weight, accuracy(++solves));
        store(next);
    }

    /** A summable series, so that the errors of conjugate gradients have a finite total. */
    private static double accuracy(int solve) {
        return Math.min(1e-3, 0.1 / Math.pow(solve, 1.1));
    }

    private void store(double[] state) {
        map.apply(minimiser.x(), image);
        System.arraycopy(image, 0, state, 0, image.length);
    }

    @Override
    public double[] variables(double[] state) {
        return minimiser.x();
    }

    @Override
    public double value(double[] x) {
        return function.value(x);
    }

    @Override
    public double rise(double[] x, double[] to) {
        return minimiser.rise(to);
    }

    @Override
    public Gauge dualResidual(double[] multiplier, double[] target, double weight, double[] state) {
        double[] price = price(multiplier);
        Gauge gauge = new Gauge();
        for (int j = 0; j < price.length; j++) {
            double size = Math.max(minimiser.gradientSize(j), Math.abs(price[j]));
            gauge.add(
                    minimiser.gradient(j) - price[j],
                    size,
                    1 / unit(j),
                    minimiser.x()[j]);
        }
        return gauge;
    }
}
