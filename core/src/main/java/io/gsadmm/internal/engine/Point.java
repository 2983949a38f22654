package io.gsadmm.internal.engine;

import io.gsadmm.internal.setup.Plan;
import io.gsadmm.internal.setup.block.BlockSolver;
import java.util.List;

/** A point w = (x, y, lambda) of the scaled problem: each block's state, then the multiplier. */
public final class Point {
    private double[][] parts;

    public Point(Plan plan) {
        List<BlockSolver> solvers = plan.solvers();
        parts = plan.parts(i -> new double
                [i < solvers.size()
                        ? solvers.get(i).stateSize()
                        : plan.problem().rows()]);
    }

    /** A block's state, or the multiplier for the index after the last block. */
    public double[] part(int index) {
        return parts[index];
    }

    public int partCount() {
        return parts.length;
    }

    public double[] multiplier() {
        return parts[parts.length - 1];
    }

    /** Trades contents with another point, in place of a copy. */
    public void swap(Point other) {
        double[][] mine = parts;
        parts = other.parts;
        other.parts = mine;
    }
}
