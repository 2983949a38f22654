package io.gsadmm.internal.setup;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.setup.block.RowSet;
import io.gsadmm.internal.tasks.Stripes;
import java.util.List;

/** How the blocks of one group share rows. */
final class Overlap {
    private final int blocks;
    private final Cuts cuts;
    private final List<int[]> stretches;

    Overlap(List<RowSet> rows, Workers workers) {
        blocks = rows.size();
        cuts = new Cuts(rows, workers);
        stretches = Stripes.map(workers, cuts.kinds(), Cuts.PER_TASK, cuts::stretches);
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
        double[] largest = new double[ofKind.length];
        for (int kind = 0; kind < largest.length; kind++) {
            for (int stretch : stretches.get(kind)) {
                largest[kind] = Math.max(largest[kind], sums[stretch]);
            }
        }
        return Vectors.of(blocks, i -> Math.max(own[i], largest[cuts.kindOf(i)]));
    }
}
