package io.gsadmm.internal.algebra.system;

import io.gsadmm.internal.algebra.Vectors;
import java.util.Arrays;

/** Conjugate gradients with the diagonal as preconditioner, for matrices that cannot be factorised. */
final class ConjugateGradients implements LinearSystem {
    private static final double SHARE = 1e-9;
    /** An unfinished solve is taken up by the next one, and the solver's limits are looked at in between. */
    private static final int MOST_STEPS = 2000;

    private final Pencil pencil;
    private final double[] shift;
    private final double[] inverse;
    private final double[] residual;
    private final double[] direction;
    private final double[] product;
    private final double[] term;
    private double weight;

    ConjugateGradients(Pencil pencil) {
        this.pencil = pencil;
        shift = new double[pencil.order];
        inverse = new double[pencil.order];
        residual = new double[pencil.order];
        direction = new double[pencil.order];
        product = new double[pencil.order];
        term = new double[pencil.order];
    }

    @Override
    public void factorise(double newWeight) {
        weight = newWeight;
        Arrays.setAll(shift, j -> pencil.shift(j, weight, SHARE));
        Arrays.setAll(inverse, j -> 1 / (pencil.diagonal(j, weight) + shift[j]));
    }

    @Override
    public void solve(double[] b, double accuracy) {
        int n = b.length;
        System.arraycopy(b, 0, residual, 0, n);
        Arrays.fill(b, 0);
        Arrays.setAll(direction, j -> inverse[j] * residual[j]);
        double size = Vectors.dot(residual, direction, n);
        double goal = accuracy * accuracy * size;
        for (int step = 0; step < MOST_STEPS && size > goal; step++) {
            multiply();
            double length = size / Vectors.dot(direction, product, n);
            for (int j = 0; j < n; j++) {
                b[j] += length * direction[j];
                residual[j] -= length * product[j];
                term[j] = inverse[j] * residual[j];
            }
            double previous = size;
            size = Vectors.dot(residual, term, n);
            double carry = size / previous;
            for (int j = 0; j < n; j++) {
                direction[j] = term[j] + carry * direction[j];
            }
        }
        if (!Double.isFinite(size)) {
            Arrays.fill(b, Double.NaN);
        }
    }

    private void multiply() {
        pencil.multiply(direction, weight, term, product);
        for (int j = 0; j < product.length; j++) {
            product[j] += shift[j] * direction[j];
        }
    }

    @Override
    public double bytes() {
        return 0;
    }

    @Override
    public double solveWork() {
        return 20.0 * pencil.entries();
    }

    @Override
    public double factorWork() {
        return 0;
    }
}
