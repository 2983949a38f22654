package io.gsadmm.model.graphical.internal.tracking;

import io.gsadmm.Backend;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import java.util.Optional;

/**
 * A Chebyshev polynomial for {@code width} vectors that damps the eigenvalues from {@code low} to {@code cut}. Both are
 * counted from the threshold above which eigenvalues are wanted, so they are negative.
 */
record Filter(int width, double low, double cut) {
    /** The logarithm of the factor by which an ordinary pass shrinks the error of an eigenvector at the threshold. */
    static final double GAIN = Math.log(5);

    /** Unwanted eigenpairs that are kept, to notice those that cross the threshold. */
    static final int GUARDS = 8;

    /** The cheapest filter for a matrix of order n whose highest eigenvalues are these, ascending. */
    static Optional<Filter> cheapest(double[] values, double low, int n) {
        Filter best = null;
        for (int width = GUARDS; width <= Math.min(values.length, n / 2); width++) {
            int first = values.length - width;
            Filter filter = new Filter(width, low, values[first]);
            if (values[first + GUARDS - 1] < 0
                    && low < values[first]
                    && (best == null || filter.cost(n) < best.cost(n))) {
                best = filter;
            }
        }
        return Optional.ofNullable(best);
    }

    double centre() {
        return (low + cut) / 2;
    }

    double radius() {
        return (cut - low) / 2;
    }

    /** The logarithm of the growth, for each degree, at an eigenvalue. */
    double growth(double value) {
        double x = Math.max(1, (value - centre()) / radius());
        return Math.log(x + Math.sqrt(x * x - 1));
    }

    /** The degree for a gain, before rounding up. */
    double degree(double gain) {
        return (gain + Math.log(2)) / growth(0);
    }

    /** The work of an ordinary pass, in products of the matrix with one vector. */
    double cost(int n) {
        return cost(n, Math.max(1, degree(GAIN)));
    }

    /** The work of filtering and of the Rayleigh-Ritz step. */
    double cost(int n, double degree) {
        double share = (double) width / n;
        return width * (degree + 1.5 + 3 * share + 10 * share * share);
    }

    /** The work of a whole decomposition in the same units. Small ones run far below the rate of a native product. */
    static double costOfDecomposition(int n, DenseBackend backend) {
        return backend.id() == Backend.COMMONS_MATH ? 8.0 * n : 3.0 * n + 400;
    }
}
