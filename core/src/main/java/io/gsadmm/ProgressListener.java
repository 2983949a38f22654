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

    /**
     * Says whether to hear of an iteration. A snapshot costs a sweep over the problem, so a listener that skips most
     * iterations makes a long solve faster.
     *
     * @param iteration the iteration that has just ended, from 1
     * @return by default true
     */
    default boolean wants(int iteration) {
        return true;
    }
}
