package io.gsadmm.internal.setup;

import io.gsadmm.Workers;
import io.gsadmm.internal.setup.block.RowSet;
import io.gsadmm.internal.tasks.Stripes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cuts the rows into stretches wherever a run of some block begins or ends. Consecutive blocks on the same rows are of
 * one kind, so thousands of them cost no more than one.
 */
final class Cuts {
    /** The blocks or kinds that are worth a task. */
    static final int PER_TASK = 256;

    private final List<RowSet> kinds = new ArrayList<>();
    private final int[] kindOf;
    private final int[] cuts;

    Cuts(List<RowSet> blocks, Workers workers) {
        kindOf = new int[blocks.size()];
        Stripes.forEach(workers, kindOf.length, PER_TASK, (from, to) -> {
            for (int i = from; i < to; i++) {
                kindOf[i] = i > 0 && blocks.get(i).sameAs(blocks.get(i - 1)) ? 0 : 1;
            }
        });
        IntStream.Builder edges = IntStream.builder();

        for (int i = 0; i < kindOf.length; i++) {
            if (kindOf[i] != 0) {
                RowSet rows = blocks.get(i);
                kinds.add(rows);
                rows.forEachRun((row, offset, length) -> edges.add(row).add(row + length));
            }
            kindOf[i] = kinds.size() - 1;
        }
        int[] all = edges.build().toArray();
        Arrays.sort(all);
        int count = 0;
        for (int edge : all) {
            if (count == 0 || edge != all[count - 1]) {
                all[count++] = edge;
            }
        }
        cuts = Arrays.copyOf(all, count);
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
