package io.gsadmm.parallel.internal;

import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The tasks of one {@code forEach}, claimed by whichever thread is free, and the barrier at their end. */
final class Round {
    private final IntConsumer task;
    private final @Nullable Round parent;
    private final Thread owner = Thread.currentThread();
    private final Claims claims;
    private final AtomicInteger unfinished;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private volatile boolean asleep;

    /** {@code parent} is the round whose task the calling thread is in, if any. */
    Round(int count, int threads, IntConsumer task, @Nullable Round parent) {
        claims = new Claims(count, threads);
        this.task = task;
        this.parent = parent;
        unfinished = new AtomicInteger(count);
    }

    boolean hasUnclaimed() {
        return claims.mayRemain();
    }

    /** Once this is true, all that the tasks wrote is visible to the thread that saw it. */
    boolean done() {
        return unfinished.get() == 0;
    }

    /** Runs tasks until none is left to claim. Any thread may call it. */
    void work() {
        int finished = 0;
        for (int index = claims.next(claims.handOf(seat()));
                index != Claims.NONE;
                index = claims.next(claims.handHolding(index))) {
            try {
                if (failure.get() == null) {
                    task.accept(index);
                }
            } catch (Throwable e) {
                failure.compareAndSet(null, e);
            }
            finished++;
        }
        if (finished > 0 && unfinished.addAndGet(-finished) == 0) {
            wake();
        }
    }

    /** A number that the current thread keeps from round to round. */
    private int seat() {
        Thread thread = Thread.currentThread();
        if (thread.equals(owner)) {
            return 0;
        }
        return 1 + (thread instanceof ForkJoinWorkerThread worker ? worker.getPoolIndex() : 0);
    }

    boolean isWithin(Round ancestor) {
        return parent != null && (parent.equals(ancestor) || parent.isWithin(ancestor));
    }

    /** The thread that made the outermost call. */
    Thread caller() {
        return parent == null ? owner : parent.caller();
    }

    /** Wakes the owners of the enclosing rounds, who may help with this one. */
    void announce() {
        for (Round outer = parent; outer != null; outer = outer.parent) {
            outer.wake();
        }
    }

    /** Owner only: sleeps until woken, unless the round is done or {@code hasWork} finds something to help with. */
    void sleep(BooleanSupplier hasWork) {
        asleep = true;
        if (!done() && !hasWork.getAsBoolean()) {
            LockSupport.park(this);
        }
        asleep = false;
    }

    private void wake() {
        if (asleep) {
            LockSupport.unpark(owner);
        }
    }

    /** Owner only, once done: throws what the first failed task threw. */
    void rethrow() {
        Throwable thrown = failure.get();
        if (thrown instanceof RuntimeException e) {
            throw e;
        }
        if (thrown instanceof Error e) {
            throw e;
        }
        if (thrown != null) {
            throw new IllegalStateException("a task failed: " + thrown, thrown);
        }
    }
}
