package io.gsadmm.internal.engine;

import io.gsadmm.Backend;
import io.gsadmm.internal.tasks.CallingThread;
import java.util.ArrayDeque;
import java.util.Queue;

/** Runs every task on the calling thread, in order. */
public record SerialScheduler(Backend backend) implements Scheduler, CallingThread {
    @Override
    public Queue<Object> newPool() {
        return new ArrayDeque<>();
    }

    @Override
    public <T> Queue<T> newMailbox(int capacity) {
        return new ArrayDeque<>(capacity);
    }
}
