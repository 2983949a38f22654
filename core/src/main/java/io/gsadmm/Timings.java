package io.gsadmm;

import java.time.Duration;

/** Where the time of a solve went. The library implements it, and may add methods. */
public interface Timings {
    /** The parts of a solve. */
    enum Phase {
        /** Scaling, choosing subproblems and allocating. */
        SETUP,
        /** The x-blocks, up to their barrier. */
        X_GROUP,
        /** The y-blocks, up to their barrier. */
        Y_GROUP,
        /** Both half-steps of the multiplier. */
        HALF_STEPS,
        /** Acceleration and the adaptive penalty. */
        ACCELERATION,
        /** The stopping rule, the listener and forming the result. */
        CHECKS,
        /** The second-order finish. */
        FINISH
    }

    /**
     * Returns the wall-clock time of a phase.
     *
     * @param phase the phase
     * @return its time, summed over all iterations
     */
    Duration phase(Phase phase);

    /**
     * Returns the time of a block's updates. Blocks run side by side, so these may add up to more than their phase.
     *
     * @param index its position in {@link Problem#blocks()}
     * @return its time, summed over all iterations
     */
    Duration block(int index);
}
