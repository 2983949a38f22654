package io.gsadmm.bench.trace;

import io.gsadmm.Backend;
import io.gsadmm.internal.engine.Scheduler;
import io.gsadmm.internal.engine.SerialScheduler;
import java.util.Queue;

/** A scheduler that runs on one thread, in order to see the engine's rounds of tasks. */
public abstract class WatchingScheduler implements Scheduler {
    private final SerialScheduler serial;

    protected WatchingScheduler(Backend backend) {
        serial = new SerialScheduler(backend);
    }

    /** Many, so that the engine cuts its work as it does for a parallel solver. */
    @Override
    public final int threads() {
        return Trace.MOST_THREADS;
    }

    @Override
    public final Backend backend() {
        return serial.backend();
    }

    @Override
    public final Queue<Object> newPool() {
        return serial.newPool();
    }

    @Override
    public final <T> Queue<T> newMailbox(int capacity) {
        return serial.newMailbox(capacity);
    }
}
