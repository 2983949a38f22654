package io.gsadmm.internal.algebra.dense;

import io.gsadmm.Workers;

/** Holds memory that may lie outside the heap. */
public interface Memory extends AutoCloseable {
    @Override
    void close();

    /** Closes it on several threads, if it is large: the system takes about as long to free a page as to read it. */
    default void close(Workers workers) {
        close();
    }
}
