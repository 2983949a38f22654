package io.gsadmm.internal.tuning;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.engine.Engine;
import io.gsadmm.internal.engine.State;
import io.gsadmm.internal.setup.Parameters;
import io.gsadmm.internal.setup.RowSums;
import java.util.List;

/**
 * Fits automatic sigmas to the blocks that move. A sigma must outweigh the other blocks on a row, but one that rests in
 * a corner of its function does not push back, and near a solution most of many blocks rest. After a bounded number of
 * changes the first sigmas return, so the paper's theorem applies from then on.
 */
final class Crowding {
    /** Below this sigma there is little to gain. */
    private static final double LEAST_SIGMA = 4;

    private static final int INTERVAL = 10;
    private static final int MOST_CHANGES = 200;

    /** A change costs the accelerator's memory, so sigmas change only if one is off by one of these factors. */
    private static final double TOO_LARGE = 2;

    private static final double TOO_SMALL = 1.3;
    private static final double FASTEST_FALL = 4;

    /** An entry that moves by less than this share of its block's largest is at rest. */
    private static final double ROUNDING = 1e-12;

    private final State state;
    private final Engine engine;
    private final double[] safe;

    /** The images of the step before a count, and then each block's share where it has moved. */
    private List<double[]> marks = List.of();

    private int markedAt = -1;
    private int changes;

    Crowding(State state, Engine engine) {
        this.state = state;
        this.engine = engine;
        safe = state.parameters.sigmas();
        changes = state.parameters.crowd() >= LEAST_SIGMA ? 0 : MOST_CHANGES;
    }

    /** Looks at the next point. Returns true if it has changed the sigmas. */
    boolean update() {
        if (changes < MOST_CHANGES && (state.iteration + 1) % INTERVAL == 0) {
            marks = engine.overBlocks(update -> state.next.part(update.index()).clone());
            markedAt = state.iteration;
        }
        if (markedAt != state.iteration - 1) {
            return false;
        }
        engine.forEachBlock(update -> noteMoves(update.index()));
        int p = state.plan.problem().p();
        double[] wanted = new double[safe.length];
        boolean changed = fit(0, p, wanted);
        changed |= fit(p, safe.length, wanted);
        if (changed) {
            state.parameters.setSigmas(++changes == MOST_CHANGES ? safe : wanted);
        }
        marks = List.of();
        return changed;
    }

    private double share(int block) {
        return state.plan.problem().blocks().get(block).share();
    }

    private void noteMoves(int block) {
        double[] now = state.next.part(block);
        double[] mark = marks.get(block);
        double least = ROUNDING * Vectors.largest(now);
        double share = share(block);
        for (int i = 0; i < mark.length; i++) {
            mark[i] = Math.abs(now[i] - mark[i]) > least ? share : 0;
        }
    }

    /** Writes the sigmas that one group wants. Returns whether any is far from the one in use. */
    private boolean fit(int first, int end, double[] wanted) {
        if (end - first < 2) {
            return false;
        }
        double[] moving = state.plan
                .rowSums()
                .of(new RowSums.Summands(marks::get, block -> block >= first && block < end ? 1 : 0));
        return engine.sumOverBlocks(update -> {
                    int block = update.index();
                    if (block < first || block >= end) {
                        return 0;
                    }
                    double others = Vectors.largest(
                                    state.plan.solvers().get(block).rows().gather(moving))
                            / share(block);
                    double used = state.parameters.sigma(block);
                    wanted[block] = Math.min(
                            safe[block], Math.max((1 + used) / FASTEST_FALL, Parameters.MARGIN * (1 + others)) - 1);
                    double ratio = (1 + wanted[block]) / (1 + used);
                    return ratio > TOO_SMALL || (ratio > 1 && wanted[block] == safe[block]) || ratio < 1 / TOO_LARGE
                            ? 1
                            : 0;
                })
                > 0;
    }
}
