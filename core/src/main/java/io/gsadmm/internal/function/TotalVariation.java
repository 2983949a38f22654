package io.gsadmm.internal.function;

import io.gsadmm.ConvexFunction;
import io.gsadmm.SolveContext;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * {@code weight sum |x_(i+1) - x_i|}. The prox is Johnson's dynamic programme: the least cost of the first k entries,
 * as a function of x_k, has the piecewise linear slope {@code d_k(x) = x - v_k + clip(d_(k-1)(x), -t, t)}. Each entry
 * adds two knots and a knot is removed once, so the time is linear in the worst case.
 */
public final class TotalVariation implements ConvexFunction {
    private final double weight;
    private final @Nullable SolveContext context;

    public TotalVariation(double weight) {
        this(Require.nonNegative("weight", weight), null);
    }

    private TotalVariation(double weight, @Nullable SolveContext context) {
        this.weight = weight;
        this.context = context;
    }

    @Override
    public double value(double[] x) {
        double sum = 0;
        for (int i = 1; i < x.length; i++) {
            sum += Math.abs(x[i] - x[i - 1]);
        }
        return weight * sum;
    }

    @Override
    public void prox(double[] v, double step, double[] out) {
        double t = Math.min(step * weight, flatteningThreshold(v));
        if (t == 0) {
            System.arraycopy(v, 0, out, 0, v.length);
        } else if (context == null) {
            new Knots(v.length).denoise(v, t, out);
        } else {
            context.withScratch(new Length(v.length), knots -> knots.denoise(v, t, out));
        }
    }

    /** Past this the answer is the mean, and a larger threshold would only swamp v in the sums. */
    private static double flatteningThreshold(double[] v) {
        double mean = Vectors.sum(v) / v.length;
        double sum = 0;
        for (double entry : v) {
            sum += Math.abs(entry - mean);
        }
        return sum;
    }

    @Override
    public ConvexFunction bind(SolveContext solve) {
        return new TotalVariation(weight, solve);
    }

    private record Length(int n) implements Supplier<Knots> {
        @Override
        public Knots get() {
            return new Knots(n);
        }
    }

    /** A double-ended queue of knots, each with what the line gains in slope and intercept from left to right. */
    private static final class Knots {
        private final double[] position;
        private final double[] slope;
        private final double[] intercept;
        private final double[] upper;
        private int first;
        private int last;

        Knots(int n) {
            position = new double[2 * n];
            slope = new double[2 * n];
            intercept = new double[2 * n];
            upper = new double[n];
        }

        void denoise(double[] v, double t, double[] out) {
            int n = v.length;
            first = n;
            last = n - 1;
            for (int k = 0; k < n - 1; k++) {
                double carried = k == 0 ? 0 : t;
                out[k] = clipBelow(-v[k] - carried, -t);
                upper[k] = clipAbove(-v[k] + carried, t);
            }
            out[n - 1] = clipBelow(-v[n - 1] - t, 0);
            for (int k = n - 2; k >= 0; k--) {
                out[k] = Math.max(out[k], Math.min(upper[k], out[k + 1]));
            }
        }

        /** Flattens the slope, whose leftmost piece is x + start, where it is below the level; returns that place. */
        private double clipBelow(double start, double level) {
            double a = 1;
            double b = start;
            for (; first <= last && a * position[first] + b < level; first++) {
                a += slope[first];
                b += intercept[first];
            }
            return put(--first, (level - b) / a, a, b - level);
        }

        /** The mirror image of {@link #clipBelow}. It keeps the knot which that has just made. */
        private double clipAbove(double start, double level) {
            double a = 1;
            double b = start;
            for (; last > first && a * position[last] + b > level; last--) {
                a -= slope[last];
                b -= intercept[last];
            }
            return put(++last, (level - b) / a, -a, level - b);
        }

        private double put(int knot, double x, double a, double b) {
            position[knot] = x;
            slope[knot] = a;
            intercept[knot] = b;
            return x;
        }
    }
}
