package io.gsadmm.bench.trace;

import io.gsadmm.Backend;
import io.gsadmm.internal.engine.Batch;
import io.gsadmm.internal.engine.BlockUpdate;
import io.gsadmm.internal.engine.Scheduler;
import io.gsadmm.internal.engine.SerialScheduler;
import java.util.List;
import java.util.Queue;

/** A scheduler that runs on one thread, in order to see the engine's rounds of tasks. */
public abstract class WatchingScheduler implements Scheduler {
    private final SerialScheduler serial;
    private final int p;

    /** For a problem with p blocks in its x-group. */
    protected WatchingScheduler(Backend backend, int p) {
        serial = new SerialScheduler(backend);
        this.p = p;
    }

    /** Called when the x-group's updates have ended. */
    protected abstract void afterXGroup();

    @Override
    public final void runGroup(List<Batch> batches) {
        Scheduler.super.runGroup(batches);
        List<BlockUpdate> first = batches.get(0).updates();
        if (!first.isEmpty() && first.get(0).index() < p) {
            afterXGroup();
        }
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
