package io.gsadmm.internal.engine;

import io.gsadmm.Timings;
import java.time.Duration;
import java.util.Queue;

/** Charges the time of a solve to its phases and blocks. Only the mailbox is for other threads. */
@SuppressWarnings("EnumOrdinal") // The array never leaves this class, and a map would box five times an iteration.
final class Clock implements Timings {
    private final long start = System.nanoTime();
    private final long[] phases = new long[Phase.values().length];
    private final long[] blocks;
    private final long[] latest;
    private final Queue<BlockUpdate.TaskTime> mailbox;
    private long mark = start;

    Clock(int blockCount, Scheduler scheduler) {
        blocks = new long[blockCount];
        latest = new long[blockCount];
        mailbox = scheduler.newMailbox(blockCount);
    }

    Queue<BlockUpdate.TaskTime> mailbox() {
        return mailbox;
    }

    /** Takes in the times that the workers have posted. */
    void collect() {
        for (BlockUpdate.TaskTime time = mailbox.poll(); time != null; time = mailbox.poll()) {
            blocks[time.block()] += time.nanos();
            latest[time.block()] = time.nanos();
        }
    }

    /** Charges the time since the last call to a phase. */
    void lap(Phase phase) {
        long now = System.nanoTime();
        phases[phase.ordinal()] += now - mark;
        mark = now;
    }

    long lastNanos(int block) {
        return latest[block];
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    @Override
    public Duration phase(Phase phase) {
        return Duration.ofNanos(phases[phase.ordinal()]);
    }

    @Override
    public Duration block(int index) {
        return Duration.ofNanos(blocks[index]);
    }
}
