package io.gsadmm.internal.finish;

/** Steps of another method that may stand in for those of GS-ADMM. Their points face the same stopping rule. */
public interface Finish {
    Finish NONE = () -> false;

    /** Writes the state's next point and returns true, or leaves this iteration to GS-ADMM. */
    boolean step();

    /** How many points it has written. */
    default int steps() {
        return 0;
    }
}
