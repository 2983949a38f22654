package io.gsadmm.model.regression.internal;

import io.gsadmm.internal.algebra.Vectors;
import java.nio.DoubleBuffer;

/** Watches the signs of the coefficients, and says when the finish should take over from the iteration. */
final class Settling {
    /** The support has settled after so many iterations in a row that each changed at most a small share of it. */
    private static final int CALM_ITERATIONS = 2;

    private static final double CALM_SHARE = 1.0 / 8;

    /** From zero, the coefficients stay calm until the multipliers have grown. */
    private static final int LEAST_FROM_ZERO = 4;

    /** Shards that disagree may never settle, so the finish is tried after this many iterations in any case. */
    private static final int PATIENCE = 25;

    /** The iteration does at least this share of the multiplications that factorising the support takes. */
    private static final double WORK_SHARE = 0.25;

    private final Shards shards;
    private final double work;
    private final int earliest;
    private final double[] signs;
    private int calm;

    Settling(Shards shards, double[] start, int earliest) {
        this.shards = shards;
        this.earliest = Math.max(earliest, Vectors.largest(start) == 0 ? LEAST_FROM_ZERO : 0);
        work = shards.work();
        signs = Vectors.of(start.length, j -> Math.signum(start[j]));
    }

    /** Is called after each iteration. */
    boolean isDue(int iteration, DoubleBuffer w) {
        int changes = 0;
        int support = 0;
        for (int j = 0; j < signs.length; j++) {
            double sign = Math.signum(w.get(j));
            changes += sign != signs[j] ? 1 : 0;
            support += sign != 0 ? 1 : 0;
            signs[j] = sign;
        }
        calm = changes <= 1 + CALM_SHARE * support ? calm + 1 : 0;
        return (calm >= CALM_ITERATIONS || iteration >= PATIENCE)
                && iteration >= earliest
                && support < shards.largestModel()
                && iteration * work >= WORK_SHARE * support * support * support / 6;
    }
}
