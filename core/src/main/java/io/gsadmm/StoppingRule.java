package io.gsadmm;

import java.util.Optional;

/** Decides when a solve is done, in place of the test on residuals. Limits and cancellation still apply. */
@FunctionalInterface
public interface StoppingRule {
    /**
     * Is called after each iteration, on the thread that called the solver.
     *
     * @param iterate the point that the iteration produced
     * @return the status to end with, or empty to go on
     */
    Optional<Status> check(Iterate iterate);
}
