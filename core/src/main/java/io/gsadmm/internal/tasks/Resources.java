package io.gsadmm.internal.tasks;

import io.gsadmm.Backend;
import io.gsadmm.SolveContext;
import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.dense.Memory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/** A solve's workers, pools of scratch space and things to close. */
public final class Resources implements SolveContext, AutoCloseable {
    private final Workers workers;
    private final Supplier<Queue<Object>> newPool;
    private final Map<Object, Queue<Object>> pools = new ConcurrentHashMap<>();
    private final Queue<AutoCloseable> open = new ConcurrentLinkedQueue<>();

    /** Resources for work outside the iteration, where pools are little used. */
    public Resources(Workers workers) {
        this(workers, ConcurrentLinkedQueue::new);
    }

    public Resources(Workers workers, Supplier<Queue<Object>> newPool) {
        this.workers = workers;
        this.newPool = newPool;
    }

    @Override
    public int threads() {
        return workers.threads();
    }

    @Override
    public Backend backend() {
        return workers.backend();
    }

    @Override
    public void forEach(int count, IntConsumer task) {
        workers.forEach(count, task);
    }

    @Override
    public <S> void withScratch(Supplier<S> kind, Consumer<? super S> work) {
        Queue<Object> pool = pools.computeIfAbsent(kind, key -> newPool.get());
        @SuppressWarnings("unchecked") // A pool holds only what its key made.
        S scratch = (S) pool.poll();
        if (scratch == null) {
            scratch = kind.get();
        }
        try {
            work.accept(scratch);
        } finally {
            if (!pool.offer(scratch)) {
                release(scratch);
            }
        }
    }

    @Override
    public <R extends AutoCloseable> R closeAtEnd(R resource) {
        open.add(resource);
        return resource;
    }

    @Override
    public void close() {
        List<Queue<?>> queues = new ArrayList<>(pools.values());
        queues.add(open);
        RuntimeException failure = null;
        for (Queue<?> queue : queues) {
            for (Object resource = queue.poll(); resource != null; resource = queue.poll()) {
                try {
                    release(resource);
                } catch (RuntimeException e) {
                    failure = e;
                }
            }
        }
        if (failure != null) {
            throw failure;
        }
    }

    private void release(Object resource) {
        if (resource instanceof Memory memory) {
            memory.close(workers);
        } else if (resource instanceof AutoCloseable closeable) {
            try {
                closeable.close();
            } catch (Exception e) {
                throw new IllegalStateException("could not close " + resource, e);
            }
        }
    }
}
