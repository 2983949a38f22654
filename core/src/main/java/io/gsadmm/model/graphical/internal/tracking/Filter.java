package io.gsadmm.model.graphical.internal.tracking;

import java.util.Optional;

/**
 * A Chebyshev polynomial that damps the eigenvalues from {@code low} to {@code cut}, both negative, beside the positive
 * ones. They are per unit of the prox's step, with which the negative part of the spectrum grows.
 *
 * @param width the number of leading eigenvectors that it is applied to
 */
record Filter(int width, double low, double cut) {
    /** The factor by which one application shrinks the error of an eigenvector at 0. */
    private static final double GAIN = 5;

    /** The lowest eigenvalue is known only from the last whole decomposition, and may have moved since. */
    private static final double MARGIN = 1.2;

    /** Negative eigenpairs that are kept, to notice those that turn positive. */
    private static final int GUARDS = 8;

    /** The cheapest filter for a matrix with these eigenvalues, ascending. */
    static Optional<Filter> cheapest(double[] values, double step) {
        int n = values.length;
        Filter best = null;
        for (int width = GUARDS; width <= n / 2; width++) {
            Filter filter = new Filter(width, MARGIN * values[0] / step, values[n - width] / step);
            if (values[n - width + GUARDS - 1] < 0 && (best == null || filter.cost(n) < best.cost(n))) {
                best = filter;
            }
        }
        return Optional.ofNullable(best);
    }

    Filter withCut(double value) {
        return new Filter(width, low, value);
    }

    double centre() {
        return (low + cut) / 2;
    }

    double radius() {
        return (cut - low) / 2;
    }

    /** The degree, before rounding up; infinite or NaN unless {@code low < cut < 0}. */
    double degree() {
        return acosh(GAIN) / acosh(-centre() / radius());
    }

    /** The logarithm of the growth, for each degree, of a Chebyshev polynomial at x. */
    static double acosh(double x) {
        return Math.log(x + Math.sqrt(x * x - 1));
    }

    /** The work of filtering and of the Rayleigh-Ritz step, in products of the matrix with one vector. */
    double cost(int n) {
        double share = (double) width / n;
        return width * (Math.max(1, degree()) + 1.5 + 3 * share + 10 * share * share);
    }

    /** The work of a whole decomposition in the same units. Small ones run far below the rate of a product. */
    static double costOfDecomposition(int n) {
        return 3.0 * n + 400;
    }
}
