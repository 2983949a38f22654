package io.gsadmm.internal.setup;

import io.gsadmm.Block;
import io.gsadmm.BlockException;
import io.gsadmm.Workers;
import io.gsadmm.internal.tasks.Stripes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/** Does a piece of the set-up for every block, side by side unless the problem is small. */
final class Tasks {
    private final List<Block> blocks;
    private final Workers workers;
    private final int blocksPerTask;

    Tasks(List<Block> blocks, Workers workers) {
        this.blocks = blocks;
        this.workers = workers;
        double work = blocks.stream()
                .mapToDouble(block -> (double) block.size() * block.map().rows())
                .sum();
        blocksPerTask = (int) Math.max(1, Math.min(1, Stripes.WORK / work) * blocks.size());
    }

    /** The result for each block. The work calls the block's own code, so an exception names the block. */
    <T> List<T> map(IntFunction<T> work) {
        List<T> results = new ArrayList<>(Collections.nCopies(blocks.size(), null));
        Stripes.forEach(workers, blocks.size(), blocksPerTask, (from, to) -> {
            for (int i = from; i < to; i++) {
                try {
                    results.set(i, work.apply(i));
                } catch (RuntimeException e) {
                    throw new BlockException(blocks.get(i).name(), e);
                }
            }
        });
        return results;
    }
}
