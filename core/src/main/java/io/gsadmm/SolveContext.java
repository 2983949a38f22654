package io.gsadmm;

import java.util.function.Consumer;
import java.util.function.Supplier;

/** What a function or subproblem may use during one solve. The engine implements it. */
public interface SolveContext extends Workers {
    /**
     * Lends out scratch space. Blocks that pass equal suppliers share a pool, so a solve holds about one object for
     * each thread, not one for each block. The solve closes those that are {@link AutoCloseable} when it ends.
     *
     * @param <S> the type of the scratch space
     * @param kind makes one when none is free, and is the key of the pool: pass a record or a stored object
     * @param work has the only use of it until it returns, and must assume nothing about its contents
     */
    <S> void withScratch(Supplier<S> kind, Consumer<? super S> work);

    /**
     * Registers a resource to be closed when the solve ends, however it ends.
     *
     * @param <R> the type of the resource
     * @param resource the resource
     * @return {@code resource}
     */
    <R extends AutoCloseable> R closeAtEnd(R resource);
}
