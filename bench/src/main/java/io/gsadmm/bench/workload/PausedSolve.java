package io.gsadmm.bench.workload;

import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;

/** A solve on a thread of its own, which takes an iteration only when it is asked to. */
public final class PausedSolve {
    private final Semaphore asked = new Semaphore(0);
    private final Semaphore done = new Semaphore(0);
    private final CompletableFuture<Result> solve;
    private boolean ending;
    private long resumed;
    private long nanos;

    /** Returns after the set-up and the first iteration. */
    public PausedSolve(Solver solver, Problem problem, Settings settings) {
        Settings paused = settings.withMaxIterations(Integer.MAX_VALUE).withStoppingRule(iterate -> pause());
        solve = CompletableFuture.supplyAsync(() -> solver.solve(problem, paused), PausedSolve::start)
                // A solve that fails must not leave its caller waiting.
                .whenComplete((result, failure) -> done.release(Integer.MAX_VALUE / 2));
        done.acquireUninterruptibly();
    }

    /** A solve that is left paused must not keep the JVM alive. */
    private static void start(Runnable task) {
        Thread thread = new Thread(task);
        thread.setDaemon(true);
        thread.start();
    }

    private Optional<Status> pause() {
        nanos = System.nanoTime() - resumed;
        done.release();
        asked.acquireUninterruptibly();
        resumed = System.nanoTime();
        return ending ? Optional.of(Status.CANCELLED) : Optional.empty();
    }

    /** Takes one iteration, and returns its seconds. */
    public double step() {
        asked.release();
        done.acquireUninterruptibly();
        return nanos * 1e-9;
    }

    /** Ends the solve, which must not have ended by itself. */
    public Result end() {
        ending = true;
        asked.release();
        Result result = solve.join();
        if (result.status() != Status.CANCELLED) {
            throw new IllegalStateException("the solve ended by itself, " + result);
        }
        return result;
    }
}
