package io.gsadmm;

import java.nio.DoubleBuffer;

/** The live state of a solve, in the problem's own units. It is valid only during {@link StoppingRule#check}. */
public interface Iterate extends Progress {
    /**
     * Shows a block's variables without copying them.
     *
     * @param index its position in {@link Problem#blocks()}
     * @return a read-only view
     */
    DoubleBuffer block(int index);

    /** {@return a read-only view of the multiplier} */
    DoubleBuffer multiplier();

    /** {@return the objective, which costs an evaluation of every function} */
    double objective();
}
