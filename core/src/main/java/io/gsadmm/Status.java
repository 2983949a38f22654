package io.gsadmm;

/** Why a solve ended. */
public enum Status {
    /** The stopping rule is met: a duality gap, or the residuals of the original problem, are within the tolerance. */
    SOLVED,
    /** The iteration limit came first. */
    ITERATION_LIMIT,
    /** The time limit came first. */
    TIME_LIMIT,
    /** The listener asked to stop, or the calling thread was interrupted (its interrupt flag stays set). */
    CANCELLED,
    /** No point meets the constraints. */
    INFEASIBLE,
    /** The objective has no lower bound. */
    UNBOUNDED,
    /** An iterate was not finite, or a factorisation failed and could not recover. */
    NUMERICAL_FAILURE
}
