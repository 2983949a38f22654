package io.gsadmm.internal.setup;

import io.gsadmm.internal.setup.block.BlockSolver;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** How the blocks of one group share rows. */
final class Overlap {
    private final List<BlockSolver> solvers;
    /** The rows at which some block's run begins or ends; between two of them, the same blocks are present. */
    private final int[] cuts;

    Overlap(List<BlockSolver> solvers) {
        this.solvers = solvers;
        IntStream.Builder edges = IntStream.builder();
        solvers.forEach(solver ->
                solver.rows().forEachRun((row, offset, length) -> edges.add(row).add(row + length)));
        cuts = edges.build().sorted().distinct().toArray();
    }

    /** The most blocks that share one row, and at least 1. */
    int depth() {
        return (int) Arrays.stream(loads(block -> 1)).reduce(1, Math::max);
    }

    /** For each block, the largest sum of weights on any of its rows, and at least its own weight. */
    double[] loads(IntToDoubleFunction weight) {
        double[] stretches = new double[cuts.length];
        double[] largest = new double[solvers.size()];
        for (int i = 0; i < largest.length; i++) {
            double own = weight.applyAsDouble(i);
            largest[i] = own;
            forEachStretch(i, stretch -> stretches[stretch] += own);
        }
        for (int i = 0; i < largest.length; i++) {
            int block = i;
            forEachStretch(i, stretch -> largest[block] = Math.max(largest[block], stretches[stretch]));
        }
        return largest;
    }

    private void forEachStretch(int block, IntConsumer action) {
        solvers.get(block).rows().forEachRun((row, offset, length) -> {
            for (int k = Arrays.binarySearch(cuts, row); cuts[k] < row + length; k++) {
                action.accept(k);
            }
        });
    }
}
