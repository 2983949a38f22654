package io.gsadmm.internal.tuning;

import io.gsadmm.internal.engine.State;

/** Chooses the point that the next step starts from. By default that is the last step's result. */
interface Accelerator {
    Accelerator NONE = new Accelerator() {};

    /** Sets the current point, given that the last step went from it to the next point, which may be overwritten. */
    default void advance(State state) {
        state.current.swap(state.next);
    }

    /** If the current point is an extrapolation, puts the plain step's point back and returns true. */
    default boolean retreat(State state) {
        return false;
    }

    /** Forgets the past steps, because the iteration has changed. */
    default void reset() {}
}
