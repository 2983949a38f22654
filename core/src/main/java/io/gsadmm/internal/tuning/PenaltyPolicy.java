package io.gsadmm.internal.tuning;

import io.gsadmm.internal.engine.State;

/** Chooses beta. */
@FunctionalInterface
interface PenaltyPolicy {
    /** Returns the penalty for the iteration after the one that just ended. */
    double nextBeta(State state);
}
