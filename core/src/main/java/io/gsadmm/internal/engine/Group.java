package io.gsadmm.internal.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The blocks that are updated at the same time. Their measured times decide their order and batching, which cannot
 * change a result: each block reads the same point and writes only its own state.
 */
final class Group {
    /** A batch is filled up to this time, several times the cost of handing a task to another thread. */
    private static final long BATCH_NANOS = 10_000;
    /** A group that takes less runs on the calling thread. */
    private static final long INLINE_NANOS = 30_000;
    /** The guess for an update that has not been timed. The first is the dearest: it may factorise. */
    private static final long NANOS_PER_ENTRY = 200;

    /** Planning is serial work, so each plan lasts four times as long as the one before, up to this many updates. */
    private static final int LONGEST_PLAN = 128;

    private final List<BlockUpdate> updates;
    private final Scheduler scheduler;
    private final BlockTimes times;
    private List<List<BlockUpdate>> batches;
    private long runs;
    private long due;

    Group(List<BlockUpdate> updates, Scheduler scheduler, BlockTimes times) {
        this.updates = updates;
        this.scheduler = scheduler;
        this.times = times;
        batches = List.of(updates);
    }

    void update() {
        if (runs == due && updates.size() > 1 && scheduler.threads() > 1) {
            batches = plan();
            due += Math.min(LONGEST_PLAN, Math.max(2, 3 * runs));
        }
        runs++;
        try {
            scheduler.runGroup(batches);
        } finally {
            times.collect();
        }
    }

    private List<List<BlockUpdate>> plan() {
        long total = 0;
        for (BlockUpdate update : updates) {
            total += cost(update);
        }
        if (total < INLINE_NANOS) {
            return List.of(updates);
        }
        List<BlockUpdate> largestFirst = new ArrayList<>(updates);
        // Blocks of like cost keep their order, so that noise in their times does not move them between cores.
        double mean = (double) total / updates.size();
        largestFirst.sort(Comparator.comparingInt(update -> -Math.getExponent(Math.sqrt(2) * cost(update) / mean)));
        List<List<BlockUpdate>> planned = new ArrayList<>();
        long filled = BATCH_NANOS;
        for (BlockUpdate update : largestFirst) {
            if (filled >= BATCH_NANOS) {
                planned.add(new ArrayList<>());
                filled = 0;
            }
            planned.get(planned.size() - 1).add(update);
            filled += cost(update);
        }
        return planned;
    }

    private long cost(BlockUpdate update) {
        return runs == 0 ? NANOS_PER_ENTRY * update.size() : times.lastNanos(update.index());
    }
}
