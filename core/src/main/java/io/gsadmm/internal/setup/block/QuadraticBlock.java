package io.gsadmm.internal.setup.block;

import io.gsadmm.Backend;
import io.gsadmm.ConvexFunction;
import io.gsadmm.internal.algebra.operator.Operator;
import io.gsadmm.internal.algebra.operator.Probes;
import io.gsadmm.internal.algebra.system.Curvature;
import io.gsadmm.internal.algebra.system.Minimiser;
import io.gsadmm.internal.algebra.system.QuadraticForm;
import io.gsadmm.linear.LinearMap;

/** A block whose subproblem is a linear system. Its dual residual uses the true gradient, however that was solved. */
public final class QuadraticBlock extends MappedBlock<Operator> {
    private ConvexFunction function;
    private final Minimiser minimiser;
    private final double[] image;
    private final double[] miss;
    private final double[] pull;
    private int solves;

    public QuadraticBlock(
            ConvexFunction function,
            QuadraticForm form,
            Operator map,
            LinearMap products,
            RowSet rows,
            Backend backend) {
        this(function, form, map, products, rows, gram(map), backend);
    }

    private QuadraticBlock(
            ConvexFunction function,
            QuadraticForm form,
            Operator map,
            LinearMap products,
            RowSet rows,
            Curvature gram,
            Backend backend) {
        super(map, products, rows, gram.diagonal());
        this.function = function;
        minimiser = new Minimiser(form, gram, backend);
        image = new double[rows.size()];
        miss = new double[rows.size()];
        pull = new double[map.columns()];
    }

    /** Takes a function with the same P and this q, and keeps the factorisation. */
    public void replace(ConvexFunction other, double[] slope) {
        function = other;
        minimiser.setSlope(slope);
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
        products.applyTranspose(miss, pull);
        minimiser.step(pull, weight, accuracy(++solves));
        store(next);
    }

    /** A summable series, so that the errors of conjugate gradients have a finite total. */
    private static double accuracy(int solve) {
        return Math.min(1e-3, 0.1 / Math.pow(solve, 1.1));
    }

    private void store(double[] state) {
        products.apply(minimiser.x(), image);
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
    public void subgradient(double[] target, double weight, double[] state, double[] out, double[] terms) {
        for (int j = 0; j < out.length; j++) {
            out[j] = minimiser.gradient(j);
            terms[j] = minimiser.gradientSize(j);
        }
    }

    @Override
    public void scaleRows(double[] factors) {
        map.scaleRows(factors);
        Curvature gram = gram(map);
        measure(gram.diagonal());
        minimiser.rescale(gram);
    }

    private static Curvature gram(Operator map) {
        return Probes.diagonalGram(map)
                .<Curvature>map(Curvature.Diagonal::new)
                .orElseGet(() -> new Curvature.Gram(map));
    }

    @Override
    public double stepWork() {
        return 2.0 * map.entries() + minimiser.stepWork();
    }

    @Override
    public double rescaleWork() {
        return minimiser.factorWork();
    }
}
