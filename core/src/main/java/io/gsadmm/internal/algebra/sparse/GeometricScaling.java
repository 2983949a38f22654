package io.gsadmm.internal.algebra.sparse;

import io.gsadmm.internal.algebra.Vectors;
import java.util.Arrays;

/**
 * The units of a program's rows and columns, after Curtis and Reid: the factors that bring its numbers nearest to 1, by
 * least squares on their logarithms. Unlike scaling by norms, this undoes a change of units exactly. Right-hand sides,
 * bounds, costs and curvatures count too, but lightly: they settle what the matrix leaves open.
 *
 * <p>Each row and column is a node with a level, and each number asks two levels to differ by its logarithm, so the
 * normal equations are those of a graph's Laplacian.
 */
public final class GeometricScaling {
    private static final double DATA_WEIGHT = 0.1;
    private static final int MOST_STEPS = 40;
    /** Steps end once the levels are typically this near to their neighbours' wishes, in powers of two. */
    private static final double ACCURACY = 0.02;

    private static final int ROUNDS = 3;
    private static final double NEGLIGIBLE = 6;
    private static final double DISCOUNT = 0.01;

    private final int rows;
    private final int amounts;
    private final int costs;
    private final int curvatures;
    private final Triplets edges = new Triplets();
    private final double[] degrees;
    private final double[] wishes;
    private final double[] levels;
    private double[] logarithms = new double[16];

    public GeometricScaling(int rows, int columns) {
        this.rows = rows;
        amounts = rows + columns;
        costs = amounts + 1;
        curvatures = amounts + 2;
        degrees = new double[amounts + 3];
        wishes = new double[amounts + 3];
        levels = new double[amounts + 3];
    }

    public void entry(int row, int column, double value) {
        link(row, rows + column, value, 1);
    }

    public void rightHandSide(int row, double value) {
        link(row, amounts, value, DATA_WEIGHT);
    }

    public void bound(int column, double value) {
        link(rows + column, amounts, value, DATA_WEIGHT);
    }

    public void cost(int column, double value) {
        link(costs, rows + column, value, DATA_WEIGHT);
    }

    public void curvature(int column, double value) {
        link(curvatures, rows + column, Math.sqrt(value), 1);
    }

    public void sameUnit(int column, int other) {
        link(rows + column, rows + other, 1, 1);
    }

    /** Asks for {@code |value| 2^(level a - level b) = 1}. Zeros and infinities ask nothing. */
    private void link(int a, int b, double value, double weight) {
        double size = Math.abs(value);
        if (size >= Double.MIN_NORMAL && size < Double.POSITIVE_INFINITY) {
            int k = edges.count();
            logarithms = k < logarithms.length ? logarithms : Arrays.copyOf(logarithms, 2 * k);
            // A double's bits are its base-2 logarithm to within 0.09.
            logarithms[k] = (Double.doubleToRawLongBits(size) - Double.doubleToRawLongBits(1)) * 0x1p-52;
            edges.add(a, b, weight);
        }
    }

    /** Finds the levels. Call it once, after all numbers are in. */
    public void solve() {
        for (int round = 0; round < ROUNDS && weigh(round > 0); round++) {
            fit();
        }
    }

    /**
     * Sets up the equations for a change of the levels. With {@code discount}, a number that the last fit left far
     * below 1 counts less, as it matters little beside the others; then it returns false if there is none.
     */
    private boolean weigh(boolean discount) {
        Arrays.fill(degrees, 0);
        Arrays.fill(wishes, 0);
        boolean changed = !discount;
        for (int k = 0; k < edges.count(); k++) {
            int a = edges.row(k);
            int b = edges.column(k);
            double rest = logarithms[k] + levels[a] - levels[b];
            if (discount && rest < -NEGLIGIBLE && edges.value(k) == 1) {
                edges.setValue(k, DISCOUNT);
                changed = true;
            }
            double weight = edges.value(k);
            degrees[a] += weight;
            degrees[b] += weight;
            wishes[a] -= weight * rest;
            wishes[b] += weight * rest;
        }
        return changed;
    }

    /** Conjugate gradients, with the degrees as preconditioner. */
    private void fit() {
        int n = levels.length;
        double[] direction = new double[n];
        double[] product = new double[n];
        double[] smoothed = new double[n];
        double goal = ACCURACY * ACCURACY * Vectors.sum(degrees);
        double previous = 1;
        for (int step = 0; step < MOST_STEPS; step++) {
            for (int i = 0; i < n; i++) {
                smoothed[i] = degrees[i] > 0 ? wishes[i] / degrees[i] : 0;
            }
            double size = Vectors.dot(wishes, smoothed, n);
            if (!(size > goal)) {
                return;
            }
            for (int i = 0; i < n; i++) {
                direction[i] = smoothed[i] + size / previous * direction[i];
                product[i] = degrees[i] * direction[i];
            }
            edges.addProduct(-1, direction, product);
            edges.addTransposedProduct(-1, direction, product);
            double length = size / Vectors.dot(direction, product, n);
            Vectors.addMultiple(length, direction, levels, n);
            Vectors.addMultiple(-length, product, wishes, n);
            previous = size;
        }
    }

    /** The number to multiply a row by. */
    public double rowFactor(int row) {
        return power(levels[row] - levels[amounts]);
    }

    /** The number to multiply a column by, which is the size of its variable's unit. */
    public double columnFactor(int column) {
        return power(levels[amounts] - levels[rows + column]);
    }

    /** The inverse of the logarithm above, kept far from overflow. */
    private static double power(double level) {
        double safe = Math.max(-200, Math.min(200, level));
        return Double.longBitsToDouble(Double.doubleToRawLongBits(1) + (long) (safe * 0x1p52));
    }
}
