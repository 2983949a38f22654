package io.gsadmm.internal.setup.block;

import io.gsadmm.ConvexFunction;
import io.gsadmm.SeparableFunction;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.operator.Operator;
import io.gsadmm.internal.algebra.operator.Probes;
import io.gsadmm.linear.LinearMap;

/**
 * A block with the further proximal term {@code (weight / 2) |x - x^k|^2} in the metric {@code M - A'A}, for a diagonal
 * M above A'A. That cancels the coupling of the variables through A. The state is the image, then {@code M^(1/2) x}.
 */
public final class LinearisedBlock extends ProxBlock {
    private final double[] image;

    public LinearisedBlock(ConvexFunction function, Operator map, LinearMap products, RowSet rows) {
        super(function, map, products, rows, metric(function, map));
        image = new double[rows.size()];
    }

    @Override
    public int stateSize() {
        return image.length + x.length;
    }

    @Override
    public boolean hasProximalTerm() {
        return true;
    }

    @Override
    public void load(double[] start, double[] state) {
        System.arraycopy(start, 0, x, 0, x.length);
        store(state);
    }

    @Override
    public void solve(double[] target, double weight, double[] previous, double[] next) {
        for (int i = 0; i < image.length; i++) {
            image[i] = target[i] - previous[i];
        }
        products.applyTranspose(image, centre);
        for (int j = 0; j < centre.length; j++) {
            centre[j] = previous[image.length + j] / unit(j) + centre[j] / metric[j];
        }
        prox(weight);
        store(next);
    }

    private void store(double[] state) {
        products.apply(x, image);
        System.arraycopy(image, 0, state, 0, image.length);
        for (int j = 0; j < x.length; j++) {
            state[image.length + j] = unit(j) * x[j];
        }
    }

    @Override
    double[] newMetric() {
        return metric(function, map);
    }

    /** A diagonal matrix above A'A. A separable function allows each variable a step that suits its column. */
    private static double[] metric(ConvexFunction function, Operator map) {
        double[] squares = function instanceof SeparableFunction ? map.columnSquares() : new double[map.columns()];
        double[] shape = Vectors.of(squares.length, j -> squares[j] > 0 ? squares[j] : 1);
        double bound = Probes.gramBound(map, shape);
        return Vectors.of(shape.length, j -> bound > 0 ? bound * shape[j] : shape[j]);
    }

    @Override
    public double rescaleWork() {
        return 40 * stepWork();
    }
}
