package io.gsadmm.internal.function;

import java.util.Arrays;

/**
 * A convex function of one number that is quadratic between knots: on piece k, from {@code knot(k)} to {@code knot(k +
 * 1)}, its derivative is {@code slope(k) + curvature(k) x}. It is infinite beyond the first and last knots. Immutable.
 */
public final class Pieces {
    static final Pieces ZERO = smooth(0, 0);

    /** A point this close to a knot, in its own size, is the knot but for rounding. */
    private static final double ROUNDING = 1e-15;

    private final double[] knots;
    private final double[] slopes;
    private final double[] curvatures;

    private Pieces(double[] knots, double[] slopes, double[] curvatures) {
        this.knots = knots;
        this.slopes = slopes;
        this.curvatures = curvatures;
    }

    /** On the whole line, with these knots between the pieces. */
    static Pieces of(double[] inner, double[] slopes, double[] curvatures) {
        double[] knots = new double[inner.length + 2];
        System.arraycopy(inner, 0, knots, 1, inner.length);
        knots[0] = Double.NEGATIVE_INFINITY;
        knots[inner.length + 1] = Double.POSITIVE_INFINITY;
        return new Pieces(knots, slopes, curvatures);
    }

    static Pieces smooth(double slope, double curvature) {
        return of(new double[0], new double[] {slope}, new double[] {curvature});
    }

    /** Two pieces of one curvature, whose slopes jump at a knot. */
    static Pieces kink(double knot, double left, double right, double curvature) {
        return left == right
                ? smooth(left, curvature)
                : of(new double[] {knot}, new double[] {left, right}, new double[] {curvature, curvature});
    }

    /** The same function on an interval that meets its domain. */
    Pieces within(double lower, double upper) {
        int first = 0;
        int last = count() - 1;
        while (first < last && knots[first + 1] <= lower) {
            first++;
        }
        while (last > first && knots[last] >= upper) {
            last--;
        }
        double[] kept = Arrays.copyOfRange(knots, first, last + 2);
        kept[0] = Math.min(upper, Math.max(lower, kept[0]));
        kept[last + 1 - first] = Math.max(lower, Math.min(upper, kept[last + 1 - first]));
        return count() == 1
                ? new Pieces(kept, slopes, curvatures)
                : new Pieces(
                        kept,
                        Arrays.copyOfRange(slopes, first, last + 1),
                        Arrays.copyOfRange(curvatures, first, last + 1));
    }

    /** {@code factor f(x - offset) + q x}. */
    Pieces wrapped(double factor, double offset, double q) {
        Pieces moved = new Pieces(offset == 0 ? knots : knots.clone(), slopes.clone(), curvatures.clone());
        for (int k = 0; k < count(); k++) {
            moved.slopes[k] = factor * (slopes[k] - curvatures[k] * offset) + q;
            moved.curvatures[k] *= factor;
        }
        for (int k = 0; k <= count() && offset != 0; k++) {
            moved.knots[k] += offset;
        }
        return moved;
    }

    public int count() {
        return slopes.length;
    }

    public double knot(int k) {
        return knots[k];
    }

    public double slope(int k) {
        return slopes[k];
    }

    public double curvature(int k) {
        return curvatures[k];
    }

    /** The least size of a knot other than 0; infinite if there is none. */
    public double leastKnot() {
        return least(knots);
    }

    /** The least size of a slope other than 0; infinite if there is none. */
    public double leastSlope() {
        return least(slopes);
    }

    private static double least(double[] values) {
        double least = Double.POSITIVE_INFINITY;
        for (double value : values) {
            least = value != 0 && Math.abs(value) < least ? Math.abs(value) : least;
        }
        return least;
    }

    /** The nearest point of the domain, moved onto a knot if it misses one only by rounding. */
    public double settle(double x) {
        for (double knot : knots) {
            if (Math.abs(x - knot) <= ROUNDING * Math.abs(x)) {
                return knot;
            }
        }
        return Math.max(knots[0], Math.min(knots[count()], x));
    }

    /** The subgradient at x, a point of the domain, that is nearest to {@code price}. */
    public double subgradient(double x, double price) {
        double left = Double.NEGATIVE_INFINITY;
        double right = Double.POSITIVE_INFINITY;
        for (int k = 0; k < count(); k++) {
            double derivative = slopes[k] + curvatures[k] * x;
            left = knots[k] < x && x <= knots[k + 1] ? derivative : left;
            right = knots[k] <= x && x < knots[k + 1] ? derivative : right;
        }
        return price < left ? left : price > right ? right : price;
    }
}
