package io.gsadmm.internal.engine;

import java.util.Queue;

/** How long the blocks' updates take, which sets their order and batching. Only the mailbox is for other threads. */
public final class BlockTimes {
    private final long[] totals;
    private final long[] latest;
    private final Queue<BlockUpdate.TaskTime> mailbox;

    public BlockTimes(int blockCount, Scheduler scheduler) {
        totals = new long[blockCount];
        latest = new long[blockCount];
        mailbox = scheduler.newMailbox(blockCount);
    }

    Queue<BlockUpdate.TaskTime> mailbox() {
        return mailbox;
    }

    /** Takes in the times that the workers have posted. */
    void collect() {
        for (BlockUpdate.TaskTime time = mailbox.poll(); time != null; time = mailbox.poll()) {
            totals[time.block()] += time.nanos();
            latest[time.block()] = time.nanos();
        }
    }

    long lastNanos(int block) {
        return latest[block];
    }

    public long totalNanos(int block) {
        return totals[block];
    }
}
