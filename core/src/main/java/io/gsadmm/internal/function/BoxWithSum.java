package io.gsadmm.internal.function;

import io.gsadmm.ConvexFunction;
import io.gsadmm.SolveContext;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import java.util.OptionalInt;

/** The set {@code lower_i <= x_i <= upper_i, sum x_i = total}. */
public final class BoxWithSum implements Constrained, Structured {
    private static final double ROUNDING = 4e-16;
    private static final double DISTANT = 1e3;
    private static final int MOST_STEPS = 200;

    private final Box box;
    private final double[] lower;
    private final double[] upper;
    private final double total;

    public BoxWithSum(double[] lower, double[] upper, double total) {
        box = new Box(Entries.each("lower", lower), Entries.each("upper", upper));
        this.lower = Vectors.of(lower.length, box::lower);
        this.upper = Vectors.of(lower.length, box::upper);
        this.total = Require.finite("total", total);
        double least = Vectors.sum(this.lower);
        double most = Vectors.sum(this.upper);
        Require.that(
                Indicator.atMost(least, total) + Indicator.atMost(total, most, total) == 0,
                "the set is empty: total is %s, but the bounds allow sums from %s to %s",
                total,
                least,
                most);
    }

    @Override
    public double value(double[] x) {
        return box.value(x)
                + Indicator.atMost(Math.abs(Vectors.sum(x) - total), 0, Math.abs(total) + Vectors.largest(x));
    }

    @Override
    public void prox(double[] v, double step, double[] out) {
        project(v, 0, out);
    }

    /** Writes v less a level, clipped. The search starts from a guess of that level. */
    private void project(double[] v, double guess, double[] out) {
        double level = search(v, guess, out);
        // A distant v leaves too few digits for the sum.
        if (Math.abs(level) > DISTANT * Math.abs(total) && Math.abs(level) > DISTANT * Vectors.largest(out)) {
            search(out.clone(), 0, out);
        }
    }

    /** Newton's method on the sum, which falls piecewise linearly with the level, inside a shrinking bracket. */
    private double search(double[] v, double guess, double[] out) {
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        double level = guess;
        for (int step = 0; step < MOST_STEPS; step++) {
            double excess = -total;
            double size = 0;
            int free = 0;
            for (int i = 0; i < out.length; i++) {
                double height = v[i] - level;
                double clipped = Math.max(lower[i], Math.min(upper[i], height));
                out[i] = clipped;
                excess += clipped;
                size += Math.abs(clipped);
                free += clipped == height ? 1 : 0;
            }
            if (!(Math.abs(excess) > ROUNDING * (size + free * Math.abs(level)))) {
                break;
            }
            low = excess > 0 ? level : low;
            high = excess > 0 ? high : level;
            double next = free > 0 ? level + excess / free : pastNextKnot(v, level, excess);
            next = low < next && next < high ? next : low / 2 + high / 2;
            if (!(low < next && next < high)) {
                break;
            }
            level = next;
        }
        return level;
    }

    /** Where the sum is flat: the level at which the first entry to leave its bound would close the excess alone. */
    private double pastNextKnot(double[] v, double level, double excess) {
        double sign = Math.signum(excess);
        double[] bounds = sign > 0 ? upper : lower;
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < v.length; i++) {
            double distance = sign * (v[i] - bounds[i] - level);
            nearest = distance >= 0 && distance < nearest && lower[i] < upper[i] ? distance : nearest;
        }
        return level + sign * (nearest + Math.max(Math.abs(excess), 4 * Math.ulp(Math.abs(level) + nearest)));
    }

    @Override
    public OptionalInt size() {
        return box.size();
    }

    @Override
    public ConvexFunction bind(SolveContext context) {
        return new ConvexFunction() {
            /** An entry that was between its bounds, and its value. If that stays, it gives the level at once. */
            private int pivot;

            private double last;

            @Override
            public double value(double[] x) {
                return BoxWithSum.this.value(x);
            }

            @Override
            public void prox(double[] v, double step, double[] out) {
                double guess = v[pivot] - last;
                project(v, Double.isFinite(guess) ? guess : 0, out);
                for (int k = 0; k < out.length && (out[pivot] == lower[pivot] || out[pivot] == upper[pivot]); k++) {
                    pivot = lower[k] < out[k] && out[k] < upper[k] ? k : pivot;
                }
                last = out[pivot];
            }
        };
    }

    @Override
    public Structure structure(int variables) {
        return box.structure(variables).subjectTo(Structure.OwnRows.sum(variables, total));
    }

    @Override
    public double[] rowPrices(double[] x, double[] subgradient) {
        double step = Domains.shortStep(x, subgradient, PROBE);
        double[] v = Vectors.of(x.length, j -> x[j] + step * subgradient[j]);
        return new double[] {-search(v, 0, new double[x.length]) / step};
    }
}
