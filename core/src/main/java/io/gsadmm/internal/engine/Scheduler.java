package io.gsadmm.internal.engine;

import io.gsadmm.Workers;
import java.util.List;
import java.util.Queue;

/** Decides who runs the tasks of a solve. */
public interface Scheduler extends Workers {
    /** Runs one group's updates, and returns when all have ended: the barrier. The batches come largest first. */
    default void runGroup(List<Batch> batches) {
        forEach(batches.size(), k -> batches.get(k).run());
    }

    /** A queue for free scratch space, which any task may add to and take from. It may be bounded. */
    Queue<Object> newPool();

    /** A queue that any task may add to and the thread of the solve drains, with room for {@code capacity}. */
    <T> Queue<T> newMailbox(int capacity);

    /** Whether the thread on whose behalf the current one works has been interrupted. */
    default boolean interrupted() {
        return Thread.currentThread().isInterrupted();
    }
}
