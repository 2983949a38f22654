package io.gsadmm.internal.tasks;

import io.gsadmm.Backend;
import io.gsadmm.Workers;
import java.util.function.IntConsumer;

/** Runs every task on the calling thread, in order. */
@FunctionalInterface
public interface CallingThread extends Workers {
    /** With the default back end. */
    CallingThread ALONE = () -> Backend.AUTO;

    @Override
    default int threads() {
        return 1;
    }

    @Override
    default void forEach(int count, IntConsumer task) {
        for (int i = 0; i < count; i++) {
            task.accept(i);
        }
    }
}
