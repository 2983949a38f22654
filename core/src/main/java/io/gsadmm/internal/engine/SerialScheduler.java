package io.gsadmm.internal.engine;

import io.gsadmm.Backend;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.IntConsumer;

/** Runs every task on the calling thread, in order. */
public record SerialScheduler(Backend backend) implements Scheduler {
    @Override
    public int threads() {
        return 1;
    }

    @Override
    public void forEach(int count, IntConsumer task) {
        for (int i = 0; i < count; i++) {
            task.accept(i);
        }
    }

    @Override
    public Queue<Object> newPool() {
        return new ArrayDeque<>();
    }

    @Override
    public <T> Queue<T> newMailbox(int capacity) {
        return new ArrayDeque<>(capacity);
    }
}
