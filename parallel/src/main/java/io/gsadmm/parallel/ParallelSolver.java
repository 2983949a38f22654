package io.gsadmm.parallel;

import io.gsadmm.Backend;
import io.gsadmm.PreparedProblem;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.internal.engine.Scheduler;
import io.gsadmm.internal.solve.Prepared;
import io.gsadmm.internal.solve.Solve;
import io.gsadmm.parallel.internal.ForkJoinScheduler;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A solver that runs each group's updates as ForkJoin tasks, with a barrier between the groups. The thread that calls
 * it works too, and counts as one of its threads.
 */
public final class ParallelSolver implements Solver {
    /** The limit of a ForkJoin pool. */
    private static final int MOST_THREADS = 0x7fff;

    private final Scheduler scheduler;
    private final @Nullable ForkJoinPool ownPool;
    private volatile boolean closed;

    private ParallelSolver(Scheduler scheduler, @Nullable ForkJoinPool ownPool) {
        this.scheduler = scheduler;
        this.ownPool = ownPool;
    }

    /** {@return a solver with one thread for each processor, on the best back end that is present} */
    public static ParallelSolver create() {
        return create(Backend.AUTO);
    }

    /**
     * Makes a solver with one thread for each processor.
     *
     * @param backend the back end
     * @return the solver, which must be closed
     * @throws IllegalArgumentException if the back end is absent or cannot load
     */
    public static ParallelSolver create(Backend backend) {
        return withThreads(Runtime.getRuntime().availableProcessors(), backend);
    }

    /**
     * Makes a solver with a pool of its own, on the best back end that is present.
     *
     * @param threads the number of threads, at least 1
     * @return the solver, which must be closed
     */
    public static ParallelSolver withThreads(int threads) {
        return withThreads(threads, Backend.AUTO);
    }

    /**
     * Makes a solver with a pool of its own.
     *
     * @param threads the number of threads, at least 1
     * @param backend the back end
     * @return the solver, which must be closed
     * @throws IllegalArgumentException if the back end is absent or cannot load
     */
    public static ParallelSolver withThreads(int threads, Backend backend) {
        Require.that(
                threads >= 1 && threads <= MOST_THREADS,
                "threads must be from 1 to %d, but is %d",
                MOST_THREADS,
                threads);
        Backend loaded = Backends.of(backend).id();
        ForkJoinPool pool = new ForkJoinPool(Math.max(1, threads - 1), ParallelSolver::newThread, null, false);
        return new ParallelSolver(new ForkJoinScheduler(pool, threads, loaded), pool);
    }

    /**
     * Makes a solver on the caller's pool and the best back end that is present.
     *
     * @param pool the pool; its parallelism is the number of threads, and closing the solver leaves it running
     * @return the solver
     */
    public static ParallelSolver withPool(ForkJoinPool pool) {
        return withPool(pool, Backend.AUTO);
    }

    /**
     * Makes a solver on the caller's pool.
     *
     * @param pool the pool; its parallelism is the number of threads, and closing the solver leaves it running
     * @param backend the back end
     * @return the solver
     * @throws IllegalArgumentException if the back end is absent or cannot load
     */
    public static ParallelSolver withPool(ForkJoinPool pool, Backend backend) {
        return new ParallelSolver(
                new ForkJoinScheduler(
                        pool, pool.getParallelism(), Backends.of(backend).id()),
                null);
    }

    private static ForkJoinWorkerThread newThread(ForkJoinPool pool) {
        ForkJoinWorkerThread thread = ForkJoinPool.defaultForkJoinWorkerThreadFactory.newThread(pool);
        thread.setName("gsadmm-worker");
        return thread;
    }

    /**
     * {@inheritDoc}
     *
     * @throws IllegalStateException if the solver is closed
     */
    @Override
    public Result solve(Problem problem, Settings settings) {
        return Solve.solve(problem, settings, open());
    }

    @Override
    public PreparedProblem prepare(Problem problem, Settings settings) {
        return new Prepared(problem, settings, this::open);
    }

    private Scheduler open() {
        if (closed) {
            throw new IllegalStateException("the solver is closed");
        }
        return scheduler;
    }

    @Override
    public int threads() {
        return scheduler.threads();
    }

    @Override
    public Backend backend() {
        return scheduler.backend();
    }

    @Override
    public void forEach(int count, IntConsumer task) {
        scheduler.forEach(count, task);
    }

    /** Refuses new solves, and lets the threads of its own pool end. Solves that are running finish normally. */
    @Override
    public void close() {
        closed = true;
        if (ownPool != null) {
            ownPool.shutdown();
        }
    }
}
