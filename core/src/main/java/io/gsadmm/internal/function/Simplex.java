package io.gsadmm.internal.function;

import io.gsadmm.ConvexFunction;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import java.util.Arrays;

/** The set {@code x >= 0, sum x_i = total}. */
public final class Simplex implements ConvexFunction, Structured {
    private final double total;

    public Simplex(double total) {
        this.total = Require.nonNegative("total", total);
    }

    @Override
    public double value(double[] x) {
        return Indicator.atMost(Math.abs(Vectors.sum(x) - total), 0, total)
                + Indicator.atMost(-Arrays.stream(x).min().orElse(0), 0, total);
    }

    @Override
    public void prox(double[] v, double step, double[] out) {
        project(v, total, out);
    }

    /**
     * Michelot's method: raise the level until what stands above it sums to the total. Heights are measured from the
     * largest entry, so that a distant v does not cost the total its digits. Here {@code out} may be {@code v}.
     */
    static void project(double[] v, double total, double[] out) {
        double top = v[0];
        for (double entry : v) {
            top = entry > top ? entry : top;
        }
        for (int i = 0; i < out.length; i++) {
            out[i] = v[i] - top;
        }
        double level = -total;
        for (double next = raise(out, total, level); next > level; next = raise(out, total, level)) {
            level = next;
        }
        for (int i = 0; i < out.length; i++) {
            out[i] = out[i] <= level ? 0 : out[i] - level;
        }
    }

    private static double raise(double[] heights, double total, double level) {
        double excess = -total;
        int count = 0;
        for (double height : heights) {
            if (height > level) {
                excess += height - level;
                count++;
            }
        }
        return level + excess / Math.max(1, count);
    }

    @Override
    public Structure structure(int variables) {
        Pieces positive = Pieces.ZERO.within(0, Double.POSITIVE_INFINITY);
        return Structure.separable(j -> positive).subjectTo(Structure.OwnRows.sum(variables, total));
    }
}
