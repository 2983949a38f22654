package io.gsadmm.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;

/**
 * The blocks that are updated at the same time. Their measured times decide their order and batching, which cannot
 * change a result: each block reads the same point and writes only its own state.
 */
final class Group {
    /** A batch is filled up to this time, several times the cost of handing a task to another thread. */
    private static final long BATCH_NANOS = 10_000;

    /** Or further, if that still leaves so many batches for each thread. */
    private static final int BATCHES_PER_THREAD = 8;

    /** A group that takes less runs on the calling thread. */
    private static final long INLINE_NANOS = 30_000;

    /** The guess for an update that has not been timed. The first is the dearest: it may factorise. */
    private static final long NANOS_PER_ENTRY = 200;

    /** Planning is serial work, so each plan lasts four times as long as the one before, up to this many updates. */
    private static final int LONGEST_PLAN = 128;

    private final List<BlockUpdate> updates;
    private final int first;
    private final int[] sizes;
    private final Scheduler scheduler;
    private final BlockTimes times;
    private final Queue<Batch.TaskTime> mailbox;
    private List<Batch> batches;
    private long runs;
    private long due;
    private boolean even;

    /** The blocks from {@code first} up to {@code end}, of all blocks with these sizes. */
    Group(List<BlockUpdate> all, int[] sizes, int first, int end, Scheduler scheduler, BlockTimes times) {
        updates = all.subList(first, end);
        this.first = first;
        this.sizes = sizes;
        this.scheduler = scheduler;
        this.times = times;
        mailbox = scheduler.newMailbox(updates.size());
        batches = List.of(new Batch(updates, times, this::post));
    }

    void update() {
        if (runs == due && updates.size() > 1 && scheduler.threads() > 1) {
            batches = even ? batches : plan();
            due += Math.min(LONGEST_PLAN, Math.max(2, 3 * runs));
        }
        runs++;
        try {
            scheduler.runGroup(batches);
        } finally {
            collect();
        }
    }

    /** Any worker may call it. Only the update before a plan is due needs its times. */
    private void post(Batch.TaskTime time) {
        if (runs == due) {
            mailbox.add(time);
        }
    }

    /** Takes in what the workers have posted. Many batches, of which none stands out, need no new plan. */
    private void collect() {
        long total = 0;
        long longest = 0;
        for (Batch.TaskTime time = mailbox.poll(); time != null; time = mailbox.poll()) {
            total += time.nanos();
            longest = Math.max(longest, time.nanos());
        }
        even = 2L * scheduler.threads() * longest < total && total > batches.size() * BATCH_NANOS / 2;
    }

    private List<Batch> plan() {
        long[] costs = new long[updates.size()];
        Arrays.setAll(costs, k -> 1 + (runs == 0 ? NANOS_PER_ENTRY * sizes[first + k] : times.lastNanos(first + k)));
        long total = Arrays.stream(costs).sum();
        if (total < INLINE_NANOS) {
            return List.of(new Batch(updates, times, this::post));
        }
        long size = Math.max(BATCH_NANOS, total / BATCHES_PER_THREAD / scheduler.threads());
        List<Planned> planned = new ArrayList<>();
        int from = 0;
        long filled = 0;
        for (int end = 1; end <= costs.length; end++) {
            filled += costs[end - 1];
            if (filled >= size || end == costs.length || costs[end] >= size) {
                // Batches of like cost keep their order, so that noise in their times does not move them between cores.
                planned.add(new Planned(
                        new Batch(updates.subList(from, end), times, this::post),
                        Math.getExponent((double) filled / size)));
                from = end;
                filled = 0;
            }
        }
        planned.sort(Comparator.comparingInt(batch -> -batch.rank));
        return planned.stream().map(Planned::batch).toList();
    }

    private record Planned(Batch batch, int rank) {}
}
