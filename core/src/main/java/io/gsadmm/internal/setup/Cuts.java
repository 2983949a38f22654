package io.gsadmm.internal.setup;

import io.gsadmm.internal.setup.block.RowSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cuts the rows into stretches wherever a run of some block begins or ends. Consecutive blocks on the same rows are of
 * one kind, so thousands of them cost no more than one.
 */
final class Cuts {
    private final List<RowSet> kinds = new ArrayList<>();
    private final int[] kindOf;
    private final int[] cuts;

    Cuts(List<RowSet> blocks) {
        kindOf = new int[blocks.size()];
        IntStream.Builder edges = IntStream.builder();
        RowSet last = null;
        for (int i = 0; i < kindOf.length; i++) {
            RowSet rows = blocks.get(i);
            if (last == null || !rows.sameAs(last)) {
                last = rows;
                kinds.add(rows);
                rows.forEachRun((row, offset, length) -> edges.add(row).add(row + length));
            }
            kindOf[i] = kinds.size() - 1;
        }
        int[] all = edges.build().toArray();
        Arrays.sort(all);
        cuts = IntStream.range(0, all.length)
                .filter(k -> k == 0 || all[k] != all[k - 1])
                .map(k -> all[k])
                .toArray();
    }

    /** The number of stretches. */
    int count() {
        return Math.max(0, cuts.length - 1);
    }

    int start(int stretch) {
        return cuts[stretch];
    }

    int kinds() {
        return kinds.size();
    }

    int kindOf(int block) {
        return kindOf[block];
    }

    /** Those that the blocks of a kind cover. */
    int[] stretches(int kind) {
        IntStream.Builder covered = IntStream.builder();
        kinds.get(kind).forEachRun((row, offset, length) -> {
            for (int k = Arrays.binarySearch(cuts, row); cuts[k] < row + length; k++) {
                covered.add(k);
            }
        });
        return covered.build().toArray();
    }
}
