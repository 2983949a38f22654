package io.gsadmm;

/**
 * Runs GS-ADMM. Several threads may solve on one solver at once, and a block may start a solve of its own. On one
 * machine and back end, the result is the same to the bit for every solver and number of threads.
 *
 * <p>The library implements it, and may add methods.
 */
public interface Solver extends Workers, AutoCloseable {
    /**
     * Solves a problem.
     *
     * @param problem the problem
     * @param settings the settings
     * @return the last iterate, and why the solve ended there
     * @throws IllegalArgumentException if the settings do not suit the problem, or it cannot fit in memory
     * @throws BlockException if a block's code throws
     */
    Result solve(Problem problem, Settings settings);

    /**
     * Solves a problem with {@link Settings#defaults()}.
     *
     * @param problem the problem
     * @return the last iterate, and why the solve ended there
     */
    default Result solve(Problem problem) {
        return solve(problem, Settings.defaults());
    }

    /**
     * Prepares a problem for many solves.
     *
     * @param problem the problem
     * @param settings for each solve; a warm start serves the first
     * @return an object to close after the last solve
     * @throws UnsupportedOperationException if the solver is not one of this library's
     */
    default PreparedProblem prepare(Problem problem, Settings settings) {
        throw new UnsupportedOperationException(getClass().getName() + " cannot prepare a problem");
    }

    /** Ends the threads that this solver started, if any. */
    @Override
    void close();
}
