package io.gsadmm;

/** Watches a solve, and may stop it. */
@FunctionalInterface
public interface ProgressListener {
    /**
     * Is called after each iteration, on the thread that called the solver.
     *
     * @param progress an immutable snapshot
     * @return true to go on, false to end with {@link Status#CANCELLED} and this iterate
     */
    boolean onIteration(Progress progress);
}
