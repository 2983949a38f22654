package io.gsadmm.parallel.internal;

import io.gsadmm.Backend;
import io.gsadmm.internal.engine.Scheduler;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.RecursiveAction;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jctools.queues.atomic.MpmcAtomicArrayQueue;
import org.jctools.queues.atomic.MpscAtomicArrayQueue;
import org.jspecify.annotations.Nullable;

/**
 * Runs each round of tasks on the calling thread and on up to {@code threads - 1} ForkJoin tasks, called lanes.
 *
 * <p>The caller can finish a round alone, so a busy or closed pool slows a solve but never blocks it. A thread at the
 * barrier helps with rounds that its own tasks opened: that is how a core that has finished a small block takes over
 * tiles of a large one.
 */
public final class ForkJoinScheduler implements Scheduler {
    /** How long an idle thread looks for work before it sleeps. Waking it costs about as much as a short phase. */
    private static final long LINGER_NANOS = 200_000;

    /** Until then it does not even yield: another process could take the core for a whole time slice. */
    private static final long SPIN_NANOS = 50_000;

    private static final int SPINS_PER_CLOCK_READING = 64;

    private final ForkJoinPool pool;
    private final int threads;
    private final Backend backend;
    private final List<Round> open = new CopyOnWriteArrayList<>();
    private final AtomicInteger lanes = new AtomicInteger();

    @SuppressWarnings("ThreadLocalUsage") // Each scheduler nests on its own, and clears the entry when a task ends.
    private final ThreadLocal<@Nullable Round> inside = new ThreadLocal<>();

    public ForkJoinScheduler(ForkJoinPool pool, int threads, Backend backend) {
        this.pool = pool;
        this.threads = threads;
        this.backend = backend;
    }

    @Override
    public int threads() {
        return threads;
    }

    @Override
    public Backend backend() {
        return backend;
    }

    @Override
    public void forEach(int count, IntConsumer task) {
        if (count <= 1 || threads == 1) {
            for (int i = 0; i < count; i++) {
                task.accept(i);
            }
            return;
        }
        Round round = new Round(count, threads, task, inside.get());
        open.add(round);
        try {
            round.announce();
            fork(count - 1);
        } finally {
            work(round);
            open.remove(round);
            await(round);
        }
        round.rethrow();
    }

    /** Starts up to {@code wanted} more lanes, within the limit on threads. */
    private void fork(int wanted) {
        int started = 0;
        while (started < wanted && reserveLane()) {
            started++;
            try {
                pool.execute(new Lane(this));
            } catch (RejectedExecutionException e) {
                lanes.decrementAndGet();
                return;
            }
        }
    }

    private boolean reserveLane() {
        for (int running = lanes.get(); running < threads - 1; running = lanes.get()) {
            if (lanes.compareAndSet(running, running + 1)) {
                return true;
            }
        }
        return false;
    }

    private void work(Round round) {
        Round outer = inside.get();
        inside.set(round);
        try {
            round.work();
        } finally {
            inside.set(outer);
        }
    }

    /** The barrier. An interrupt does not cut it short; the engine sees the flag when the iteration ends. */
    private void await(Round round) {
        while (!helpWhileBusy(round)) {
            round.sleep(() -> findWork(round) != null);
        }
    }

    /**
     * Works on rounds within {@code waitingFor}, or on any if that is null. Returns true when {@code waitingFor} is
     * done, and false when there has been nothing to do for a while.
     */
    private boolean helpWhileBusy(@Nullable Round waitingFor) {
        long idleSince = System.nanoTime();
        for (int spins = 1; waitingFor == null || !waitingFor.done(); spins++) {
            Round found = findWork(waitingFor);
            if (found != null) {
                work(found);
                idleSince = System.nanoTime();
            } else if (spins % SPINS_PER_CLOCK_READING != 0) {
                Thread.onSpinWait();
            } else if (System.nanoTime() - idleSince > LINGER_NANOS) {
                return false;
            } else if (System.nanoTime() - idleSince > SPIN_NANOS) {
                giveWay();
            }
        }
        return true;
    }

    @SuppressWarnings("ThreadPriorityCheck") // With more threads than cores, the one being waited for needs this core.
    private static void giveWay() {
        Thread.yield();
    }

    private @Nullable Round findWork(@Nullable Round within) {
        for (Round round : open) {
            if (round.hasUnclaimed() && (within == null || round.isWithin(within))) {
                return round;
            }
        }
        return null;
    }

    private void runLane() {
        do {
            try {
                helpWhileBusy(null);
            } finally {
                lanes.decrementAndGet();
            }
            // A round that opened just now counted this lane as running, and so forked none.
        } while (findWork(null) != null && reserveLane());
    }

    @Override
    public Queue<Object> newPool() {
        return new MpmcAtomicArrayQueue<>(2 * threads);
    }

    @Override
    public <T> Queue<T> newMailbox(int capacity) {
        return new MpscAtomicArrayQueue<>(Math.max(2, capacity));
    }

    @Override
    public boolean interrupted() {
        Round round = inside.get();
        return Thread.currentThread().isInterrupted()
                || (round != null && round.caller().isInterrupted());
    }

    /** One pool thread's share of the work. */
    private static final class Lane extends RecursiveAction {
        private static final long serialVersionUID = 1;

        private final transient ForkJoinScheduler scheduler;

        Lane(ForkJoinScheduler scheduler) {
            this.scheduler = scheduler;
        }

        @Override
        protected void compute() {
            scheduler.runLane();
        }
    }
}
