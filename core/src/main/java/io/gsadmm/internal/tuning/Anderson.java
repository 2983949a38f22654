package io.gsadmm.internal.tuning;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Cholesky;
import io.gsadmm.internal.engine.State;
import java.util.Arrays;

/**
 * Type-II Anderson acceleration. Two safeguards apply. A step whose residual has doubled is taken back. And the lengths
 * of all extrapolations are bounded by a summable series, so they perturb a convergent iteration by a finite total.
 */
final class Anderson implements Accelerator {
    private static final double GROWTH_LIMIT = 2;
    /** Tikhonov weight, relative to the steps; it bounds the coefficients when residuals repeat, as on a plateau. */
    private static final double RIDGE = 1e-10;
    /** The k-th extrapolation is at most BUDGET / k^DECAY times the first step. */
    private static final double BUDGET = 1e6;

    private static final double DECAY = 1.1;

    private final AndersonHistory history;
    private final int slots;
    private final double[][] products;
    private final double[] jumps;
    /** Steps recorded since the last reset. */
    private int steps;

    private int extrapolations;
    private boolean extrapolated;
    private double unit;
    private double firstUnit;

    Anderson(State state, Workers workers) {
        history = new AndersonHistory(state, workers);
        slots = history.slots();
        products = new double[slots][slots];
        jumps = new double[slots];
    }

    @Override
    public void advance(State state) {
        if (steps == 0 && !restart()) {
            state.current.swap(state.next);
            return;
        }
        int slot = steps % slots;
        int filled = Math.min(steps + 1, slots);
        double[] row = history.record(slot, filled);
        int previous = (slot + slots - 1) % slots;
        if (!(row[slot] <= GROWTH_LIMIT * GROWTH_LIMIT * products[previous][previous]) && retreat(state)) {
            return;
        }
        for (int j = 0; j < filled; j++) {
            products[slot][j] = row[j];
            products[j][slot] = row[j];
        }
        steps++;
        state.current.swap(state.next);
        extrapolate(filled);
    }

    private boolean restart() {
        unit = history.restart();
        if (extrapolations == 0) {
            firstUnit = unit;
        }
        return unit > 0 && Double.isFinite(1 / unit) && Double.isFinite(unit);
    }

    private void extrapolate(int filled) {
        double[] coefficients = coefficients(filled - 1);
        int slot = steps % slots;
        jumps[slot] = history.extrapolate(coefficients, slot);
        extrapolated = jumps[slot] != 0;
        if (!extrapolated) {
            return;
        }
        if (jumps[slot] * unit <= BUDGET * firstUnit / Math.pow(extrapolations + 1.0, DECAY)) {
            extrapolations++;
        } else {
            history.undo(slot);
            reset();
        }
    }

    /** Minus the gamma that minimises |f_k - sum gamma_j (f_j - f_{j-1})|, by slot; all 0 if there is none to trust. */
    private double[] coefficients(int count) {
        int newest = (steps - 1) % slots;
        int[] at = new int[count + 1];
        Arrays.setAll(at, age -> (newest + slots - age) % slots);
        double[][] normal = new double[count][count];
        double[] gamma = new double[count];
        for (int i = 0; i < count; i++) {
            double[] later = products[at[i]];
            double[] earlier = products[at[i + 1]];
            for (int j = 0; j <= i; j++) {
                normal[i][j] = (later[at[j]] - later[at[j + 1]]) - (earlier[at[j]] - earlier[at[j + 1]]);
            }
            normal[i][i] += RIDGE * (later[at[i]] + earlier[at[i + 1]] + jumps[at[i]] * jumps[at[i]]);
            gamma[i] = later[newest] - earlier[newest];
        }
        double[] coefficients = new double[slots];
        if (Cholesky.solveSmall(normal, gamma) && Vectors.norm(gamma) < 1 / RIDGE) {
            for (int i = 0; i < count; i++) {
                coefficients[at[i]] = -gamma[i];
            }
        }
        return coefficients;
    }

    @Override
    public boolean retreat(State state) {
        if (!extrapolated) {
            return false;
        }
        history.undo(steps % slots);
        reset();
        return true;
    }

    @Override
    public void reset() {
        steps = 0;
        extrapolated = false;
    }
}
