package io.gsadmm.internal.tuning;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Floats;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.HistorySize;
import io.gsadmm.internal.engine.Slices;
import io.gsadmm.internal.engine.State;
import io.gsadmm.internal.tasks.Stripes;

/**
 * The vectors of Anderson acceleration for the map w -> g(w): the last residuals f = g(w) - w, weighted as in the
 * paper's H-norm, and the changes of g. Both are differences, so single precision holds them to 7 digits of their own
 * size however small they get, in half the memory and memory traffic. They are stored tile by tile.
 */
final class AndersonHistory {
    private final State state;
    private final int slots;
    private final Slices slices;
    private final double[] weights;
    private double unit;
    private final float[][][] residuals;
    /** Slot k holds g_k - g_{k-1}; before step k it holds the extrapolation w_k - g_{k-1}, to which f_k is added. */
    private final float[][][] changes;

    AndersonHistory(State state, Workers workers) {
        this.state = state;
        slices = new Slices(state.plan, state::carriesOver, Stripes.WORK / 4, workers);
        slots = HistorySize.slots(slices.entries());
        weights = new double[state.next.partCount()];
        residuals = new float[slices.tileCount()][slots][];
        changes = new float[slices.tileCount()][slots][];
    }

    int slots() {
        return slots;
    }

    /** Fixes the weights for the current beta, scaled to give the last step length 1. Returns its unscaled length. */
    double restart() {
        int last = weights.length - 1;
        double length = Math.sqrt(slices.sum(1, (slice, sums) -> {
            int part = slice.part();
            double weight = part == last
                    ? 1 / (state.beta * Math.sqrt(state.tau + state.s))
                    : Math.sqrt(1 + state.parameters.sigma(part))
                            * Math.abs(state.plan.solvers().get(part).factor());
            if (slice.from() == 0) {
                weights[part] = weight;
            }
            sums[0] += weight
                    * weight
                    * Vectors.squaredDistance(
                            state.next.part(part),
                            state.current.part(part),
                            slice.from(),
                            slice.from() + slice.length());
        })[0]);
        unit = length;
        return length;
    }

    /** Stores the last step in a slot, and returns the products of its residual with those of the first slots. */
    double[] record(int slot, int filled) {
        return slices.sumTiles(slots + 3, (tile, sums) -> {
            float[][] f = residuals[tile.id()];
            float[] residual = slot(f, slot, tile);
            slices.forEach(tile, slice -> difference(slice, residual));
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
        int[] used = new int[slots];
        double[] factors = new double[slots];
        int count = pack(coefficients, slot, used, factors);
        return Math.sqrt(slices.sumTiles(1, (tile, sums) -> {
            float[][] g = changes[tile.id()];
            int last = (slot + slots - 1) % slots;
            add(residuals[tile.id()][last], slot(g, last, tile));
            float[] jump = slot(g, slot, tile);
            Floats.combine(factors, g, used, 0, count, jump);
            slices.forEach(tile, slice -> sums[0] += shift(slice, jump, 1));
        })[0]);
    }

    /** Lists the other slots that have a coefficient, and returns their number. */
    private static int pack(double[] coefficients, int slot, int[] used, double[] factors) {
        int count = 0;
        for (int j = 0; j < coefficients.length; j++) {
            if (j != slot && coefficients[j] != 0) {
                used[count] = j;
                factors[count++] = coefficients[j];
            }
        }
        return count;
    }

    /** Takes the extrapolation in {@code slot} off the current point again. */
    void undo(int slot) {
        slices.sumTiles(0, (tile, sums) -> slices.forEach(tile, slice -> shift(slice, changes[tile.id()][slot], -1)));
    }

    /** Slots are allocated on first use, by the worker that fills them: a short solve never needs them all. */
    private static float[] slot(float[][] slots, int slot, Slices.Tile tile) {
        if (slots[slot] == null) {
            slots[slot] = new float[tile.length()];
        }
        return slots[slot];
    }

    private void difference(Slices.Slice slice, float[] out) {
        double[] a = state.next.part(slice.part());
        double[] b = state.current.part(slice.part());
        double weight = weights[slice.part()] / unit;
        int from = slice.from();
        int offset = slice.offset();
        for (int i = 0; i < slice.length(); i++) {
            out[offset + i] = (float) (weight * (a[from + i] - b[from + i]));
        }
    }

    private static void add(float[] x, float[] y) {
        for (int i = 0; i < y.length; i++) {
            y[i] += x[i];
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

    private double shift(Slices.Slice slice, float[] jump, double sign) {
        double[] point = state.current.part(slice.part());
        double factor = sign / (weights[slice.part()] / unit);
        int from = slice.from();
        int offset = slice.offset();
        double squares = 0;
        for (int i = 0; i < slice.length(); i++) {
            double value = jump[offset + i];
            squares += value * value;
            point[from + i] += factor * value;
        }
        return squares;
    }
}
