package io.gsadmm;

import java.time.Duration;

/** A snapshot of one iteration. The library implements it, and may add methods. */
public interface Progress {
    /** {@return the number of iterations so far, from 1} */
    int iteration();

    /** {@return the primal residual, as in {@link Result#primalResidual()}} */
    double primalResidual();

    /** {@return the dual residual, as in {@link Result#dualResidual()}} */
    double dualResidual();

    /** {@return the penalty that this iteration used} */
    double beta();

    /** {@return the time since the solve began} */
    Duration elapsed();
}
