package io.gsadmm.internal.tuning;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.engine.Slices;
import io.gsadmm.internal.engine.State;
import io.gsadmm.internal.setup.Parameters;
import io.gsadmm.internal.tasks.Stripes;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The vectors of Anderson acceleration for the map w -> g(w): the last residuals f = g(w) - w, weighted as in the
 * paper's H-norm, and the changes of g. Both are differences, so single precision holds them to 7 digits of their own
 * size however small they get, in half the memory and memory traffic. They are stored slice by slice.
 */
final class AndersonHistory {
    private final State state;
    private final int slots;
    private final Slices slices;
    private final double[] weights;
    private final float[][][] residuals;
    /** Slot k holds g_k - g_{k-1}; before step k it holds the extrapolation w_k - g_{k-1}, to which f_k is added. */
    private final float[][][] changes;

    AndersonHistory(State state, int slots, Workers workers) {
        this.state = state;
        this.slots = slots;
        weights = new double[state.next.partCount()];
        slices = new Slices(
                state.next, IntStream.range(0, weights.length).filter(state::carriesOver), Stripes.WORK / 4, workers);
        residuals = new float[slices.count()][slots][];
        changes = new float[slices.count()][slots][];
    }

    /** Fixes the weights for the current beta, scaled to give the last step length 1. Returns its unscaled length. */
    double restart() {
        Parameters parameters = state.parameters;
        int last = weights.length - 1;
        for (int i = 0; i < last; i++) {
            weights[i] = Math.sqrt(1 + parameters.sigma(i))
                    * Math.abs(state.plan.solvers().get(i).factor());
        }
        weights[last] = 1 / (state.beta * Math.sqrt(state.tau + state.s));
        double length = Math.sqrt(slices.sum(1, (slice, sums) -> {
            int part = slice.part();
            sums[0] += weights[part]
                    * weights[part]
                    * Vectors.squaredDistance(
                            state.next.part(part),
                            state.current.part(part),
                            slice.from(),
                            slice.from() + slice.length());
        })[0]);
        for (int i = 0; i <= last; i++) {
            weights[i] /= length;
        }
        return length;
    }

    /** Stores the last step in a slot, and returns the products of its residual with those of the first slots. */
    double[] record(int slot, int filled) {
        return slices.sum(slots + 3, (slice, sums) -> {
            float[][] f = residuals[slice.id()];
            float[] residual = slot(f, slot, slice);
            int part = slice.part();
            difference(state.next.part(part), state.current.part(part), slice.from(), weights[part], residual);
            for (int j = 0; j < filled; j += 3) {
                dots(residual, f[j], f[Math.min(j + 1, filled - 1)], f[Math.min(j + 2, filled - 1)], sums, j);
            }
        });
    }

    /**
     * Completes the change before {@code slot}. Then adds to the current point the combination of changes with these
     * coefficients, keeps that extrapolation in {@code slot}, whose own coefficient is ignored, and returns its length.
     */
    double extrapolate(double[] coefficients, int slot) {
        int[] used = IntStream.range(0, slots)
                .filter(j -> j != slot && coefficients[j] != 0)
                .toArray();
        return Math.sqrt(slices.sum(1, (slice, sums) -> {
            float[][] g = changes[slice.id()];
            int last = (slot + slots - 1) % slots;
            add(residuals[slice.id()][last], slot(g, last, slice));
            float[] jump = slot(g, slot, slice);
            Arrays.fill(jump, 0);
            for (int k = 0; k < used.length; k += 4) {
                addFour(coefficients, g, used, k, jump);
            }
            sums[0] += shift(jump, 1 / weights[slice.part()], state.current.part(slice.part()), slice.from());
        })[0]);
    }

    /** Takes the extrapolation in {@code slot} off the current point again. */
    void undo(int slot) {
        slices.forEach(slice -> shift(
                changes[slice.id()][slot], -1 / weights[slice.part()], state.current.part(slice.part()), slice.from()));
    }

    /** Slots are allocated on first use, by the worker that fills them: a short solve never needs them all. */
    private static float[] slot(float[][] slots, int slot, Slices.Slice slice) {
        if (slots[slot] == null) {
            slots[slot] = new float[slice.length()];
        }
        return slots[slot];
    }

    private static void difference(double[] a, double[] b, int from, double weight, float[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = (float) (weight * (a[from + i] - b[from + i]));
        }
    }

    private static void add(float[] x, float[] y) {
        for (int i = 0; i < y.length; i++) {
            y[i] += x[i];
        }
    }

    /** Adds the multiples of the changes used[k] to used[k + 3], as far as there are any, in one sweep over the sum. */
    private static void addFour(double[] coefficients, float[][] changes, int[] used, int k, float[] sum) {
        int last = used.length - 1;
        float[] a = changes[used[k]];
        float[] b = changes[used[Math.min(k + 1, last)]];
        float[] c = changes[used[Math.min(k + 2, last)]];
        float[] d = changes[used[Math.min(k + 3, last)]];
        float fa = (float) coefficients[used[k]];
        float fb = k + 1 <= last ? (float) coefficients[used[k + 1]] : 0;
        float fc = k + 2 <= last ? (float) coefficients[used[k + 2]] : 0;
        float fd = k + 3 <= last ? (float) coefficients[used[k + 3]] : 0;
        for (int i = 0; i < sum.length; i++) {
            sum[i] = sum[i] + fa * a[i] + fb * b[i] + fc * c[i] + fd * d[i];
        }
    }

    /** Summed in double precision, where products of floats are exact: the caller takes differences of these sums. */
    private static void dots(float[] x, float[] a, float[] b, float[] c, double[] sums, int at) {
        double sa = 0;
        double sb = 0;
        double sc = 0;
        for (int i = 0; i < x.length; i++) {
            double value = x[i];
            sa += value * a[i];
            sb += value * b[i];
            sc += value * c[i];
        }
        sums[at] += sa;
        sums[at + 1] += sb;
        sums[at + 2] += sc;
    }

    private static double shift(float[] jump, double factor, double[] point, int from) {
        double squares = 0;
        for (int i = 0; i < jump.length; i++) {
            double value = jump[i];
            squares += value * value;
            point[from + i] += factor * value;
        }
        return squares;
    }
}
