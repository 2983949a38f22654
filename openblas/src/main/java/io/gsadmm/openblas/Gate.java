package io.gsadmm.openblas;

import java.util.concurrent.Semaphore;
import java.util.function.IntSupplier;

/**
 * Bounds the native calls in flight. OpenBLAS has a fixed table of buffers, two for each thread that it was built for,
 * and corrupts its memory when callers need more. A LAPACK routine may hold two. A permit is held only while native
 * code runs, which waits for nothing, so nested tasks cannot deadlock.
 */
final class Gate {
    private final Semaphore permits;

    Gate(int calls) {
        permits = new Semaphore(calls);
    }

    /** An interrupt does not cut the wait short, and stays set. */
    int call(IntSupplier routine) {
        permits.acquireUninterruptibly();
        try {
            return routine.getAsInt();
        } finally {
            permits.release();
        }
    }

    void run(Runnable routine) {
        call(() -> {
            routine.run();
            return 0;
        });
    }
}
