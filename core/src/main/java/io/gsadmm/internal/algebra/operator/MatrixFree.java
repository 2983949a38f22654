package io.gsadmm.internal.algebra.operator;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.linear.LinearMap;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;

/** A map that is known only through its products. */
public final class MatrixFree implements Operator {
    /** Estimates a length to about 15%. */
    private static final int PROBES = 24;

    private final LinearMap map;
    private double[] factors = {};
    private double[] scaled = {};

    MatrixFree(LinearMap map) {
        this.map = map;
    }

    @Override
    public int rows() {
        return map.rows();
    }

    @Override
    public int columns() {
        return map.columns();
    }

    @Override
    public long entries() {
        return 0;
    }

    @Override
    public void apply(double[] x, double[] out) {
        map.apply(x, out);
        for (int i = 0; i < factors.length; i++) {
            out[i] *= factors[i];
        }
    }

    @Override
    public void applyTranspose(double[] y, double[] out) {
        for (int i = 0; i < factors.length; i++) {
            scaled[i] = factors[i] * y[i];
        }
        map.applyTranspose(factors.length == 0 ? y : scaled, out);
    }

    @Override
    public void scaleRows(double[] by) {
        double[] before = factors;
        factors = Vectors.of(rows(), i -> before.length == 0 ? by[i] : before[i] * by[i]);
        scaled = new double[rows()];
    }

    @Override
    public double[] rowSquares(double[] weights) {
        return meanSquares(this::apply, weights, rows());
    }

    @Override
    public double[] columnSquares(double[] weights) {
        return meanSquares(this::applyTranspose, weights, columns());
    }

    /** For independent z_j of mean 0 and variance weights_j, the mean of (A z)_i^2 is the sum wanted. */
    private static double[] meanSquares(BiConsumer<double[], double[]> product, double[] weights, int length) {
        SplittableRandom random = new SplittableRandom(1);
        double[] roots = Vectors.of(weights.length, j -> Math.sqrt(weights[j]));
        double[] image = new double[length];
        double[] means = new double[length];
        for (int probe = 0; probe < PROBES; probe++) {
            product.accept(Vectors.of(roots.length, j -> random.nextBoolean() ? roots[j] : -roots[j]), image);
            for (int i = 0; i < length; i++) {
                means[i] += image[i] * image[i] / PROBES;
            }
        }
        return means;
    }
}
