package io.gsadmm.internal.setup;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.setup.block.RowSet;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How the blocks of one group share rows. */
final class Overlap {
    private final int blocks;
    private final Cuts cuts;
    private final List<int[]> stretches;

    Overlap(List<RowSet> rows) {
        blocks = rows.size();
        cuts = new Cuts(rows);
        stretches = IntStream.range(0, cuts.kinds()).mapToObj(cuts::stretches).toList();
    }

    /** The most blocks that share one row, and at least 1. */
    int depth() {
        return (int) Math.max(1, Vectors.largest(loads(Vectors.of(blocks, block -> 1))));
    }

    /** For each block, the largest sum of weights on any of its rows, and at least its own weight. */
    double[] loads(double[] own) {
        double[] ofKind = new double[cuts.kinds()];
        for (int i = 0; i < blocks; i++) {
            ofKind[cuts.kindOf(i)] += own[i];
        }
        double[] sums = new double[cuts.count()];
        for (int kind = 0; kind < ofKind.length; kind++) {
            for (int stretch : stretches.get(kind)) {
                sums[stretch] += ofKind[kind];
            }
        }
        double[] largest = Vectors.of(
                ofKind.length,
                kind -> Arrays.stream(stretches.get(kind))
                        .mapToDouble(k -> sums[k])
                        .max()
                        .orElse(0));
        return Vectors.of(blocks, i -> Math.max(own[i], largest[cuts.kindOf(i)]));
    }
}
