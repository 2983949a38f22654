package io.gsadmm;

import java.util.function.IntConsumer;

/** The threads and the dense back end of a solver. Any thread may call these methods. */
public interface Workers {
    /** {@return the most threads that work on one call at a time, the caller among them} */
    int threads();

    /** {@return the back end in use, never {@link Backend#AUTO}} */
    Backend backend();

    /**
     * Runs {@code task} for each index from 0 to {@code count - 1}, perhaps at the same time, and returns when all have
     * ended. What the tasks wrote is then visible to the caller. A task may call this method, or solve a problem, in
     * turn. If a task throws, those not yet started are skipped and the caller gets the exception.
     *
     * @param count the number of tasks
     * @param task the work for one index; lower indices tend to start first
     */
    void forEach(int count, IntConsumer task);
}
