package io.gsadmm.internal.engine;

import io.gsadmm.internal.block.BlockSolver;
import io.gsadmm.internal.setup.Plan;
import java.util.Arrays;
import java.util.List;

/** A point w = (x, y, lambda) of the scaled problem: each block's state, then the multiplier. */
final class Point {
    private final double[][] parts;

    Point(Plan plan) {
        List<BlockSolver> solvers = plan.solvers();
        parts = new double[solvers.size() + 1][];
        Arrays.setAll(
                parts,
                i -> new double
                        [i < solvers.size()
                                ? solvers.get(i).stateSize()
                                : plan.problem().rows()]);
    }

    /** A block's state, or the multiplier for the index after the last block. */
    double[] part(int index) {
        return parts[index];
    }

    int partCount() {
        return parts.length;
    }

    double[] multiplier() {
        return parts[parts.length - 1];
    }

    /** Trades contents with another point, in place of a copy. */
    void swap(Point other) {
        for (int i = 0; i < parts.length; i++) {
            double[] mine = parts[i];
            parts[i] = other.parts[i];
            other.parts[i] = mine;
        }
    }
}
