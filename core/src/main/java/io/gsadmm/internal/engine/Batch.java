package io.gsadmm.internal.engine;

import java.util.List;
import java.util.Queue;

/** Updates of one group that one task runs in turn, because they are too short to be worth a task each. */
public final class Batch implements Runnable {
    private final List<BlockUpdate> updates;
    private final BlockTimes times;
    private final Queue<TaskTime> mailbox;

    /** How long a batch took. */
    record TaskTime(long nanos) {}

    Batch(List<BlockUpdate> updates, BlockTimes times, Queue<TaskTime> mailbox) {
        this.updates = updates;
        this.times = times;
        this.mailbox = mailbox;
    }

    public List<BlockUpdate> updates() {
        return updates;
    }

    @Override
    public void run() {
        long start = System.nanoTime();
        long mark = start;
        for (BlockUpdate update : updates) {
            update.run();
            long now = System.nanoTime();
            times.add(update.index(), now - mark);
            mark = now;
        }
        mailbox.add(new TaskTime(mark - start));
    }
}
