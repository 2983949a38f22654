package io.gsadmm.internal.engine;

import java.util.List;
import java.util.function.Consumer;

/** Updates of one group that one task runs in turn, because they are too short to be worth a task each. */
public final class Batch implements Runnable {
    private final List<BlockUpdate> updates;
    private final BlockTimes times;
    private final Consumer<TaskTime> post;

    /** How long a batch took. */
    record TaskTime(long nanos) {}

    Batch(List<BlockUpdate> updates, BlockTimes times, Consumer<TaskTime> post) {
        this.updates = updates;
        this.times = times;
        this.post = post;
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
        post.accept(new TaskTime(mark - start));
    }
}
