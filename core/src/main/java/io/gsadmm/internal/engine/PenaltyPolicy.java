package io.gsadmm.internal.engine;

/** Chooses beta. */
@FunctionalInterface
interface PenaltyPolicy {
    /** Returns the penalty for the iteration after the one that just ended. */
    double nextBeta(State state);
}
