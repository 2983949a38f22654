package io.gsadmm.internal.setup;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.DisjointSets;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.setup.block.RowSet;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The rows that must keep one scale. Between two cuts, the same blocks are present, so such a stretch is one unit. */
final class RowGroups {
    private final Cuts cuts;

    /** For each stretch, its group's first stretch; -1 if its rows are free. */
    private final int[] groups;

    /** Ties the rows of each term whose flag is not 0. */
    RowGroups(List<RowSet> rows, int[] tied, Workers workers) {
        cuts = new Cuts(
                IntStream.range(0, tied.length)
                        .filter(i -> tied[i] != 0)
                        .mapToObj(rows::get)
                        .toList(),
                workers);
        DisjointSets sets = new DisjointSets(cuts.count());
        boolean[] covered = new boolean[cuts.count()];
        for (int kind = 0; kind < cuts.kinds(); kind++) {
            int[] stretches = cuts.stretches(kind);
            for (int stretch : stretches) {
                sets.join(stretches[0], stretch);
                covered[stretch] = true;
            }
        }
        groups = new int[covered.length];
        Arrays.setAll(groups, stretch -> covered[stretch] ? sets.find(stretch) : -1);
    }

    /** Replaces each row's value by the mean of its group. */
    void average(double[] values) {
        double[] sums = new double[groups.length];
        int[] counts = new int[groups.length];
        for (int k = 0; k < groups.length; k++) {
            if (groups[k] >= 0) {
                sums[groups[k]] += Vectors.sum(values, cuts.start(k), cuts.start(k + 1));
                counts[groups[k]] += cuts.start(k + 1) - cuts.start(k);
            }
        }
        for (int k = 0; k < groups.length; k++) {
            if (groups[k] >= 0) {
                Arrays.fill(values, cuts.start(k), cuts.start(k + 1), sums[groups[k]] / counts[groups[k]]);
            }
        }
    }
}
