package io.gsadmm.model.graphical.internal.tracking;

import io.gsadmm.internal.algebra.NumericalException;
import io.gsadmm.internal.algebra.dense.Precision;

/** Chooses the precision of one block's decompositions: single while that does no harm, and then double for good. */
final class Rounding {
    private static final double SINGLE_ROUNDOFF = 6e-8;

    /** A finite number of rounded steps cannot spoil convergence, even if their errors are misjudged. */
    private static final int MOST_SINGLE_CALLS = 150;

    private final double allowed;
    private Precision precision = Precision.SINGLE;
    private int calls;

    /** A duality gap grows with the square of a relative error in X. */
    Rounding(double tolerance) {
        allowed = 0.3 * Math.sqrt(tolerance);
    }

    /** One call's work in a given precision. */
    @FunctionalInterface
    interface Work {
        /** Returns the relative error that it causes in X, for a unit roundoff. */
        double run(Precision precision);
    }

    /** Does the work, and again in double precision if single errs too much beside X's last relative step. */
    void run(Work work, double step) {
        if (precision == Precision.SINGLE && ++calls <= MOST_SINGLE_CALLS) {
            try {
                if (SINGLE_ROUNDOFF * work.run(precision) <= Math.max(allowed, 0.01 * Math.min(step, 1))) {
                    return;
                }
            } catch (NumericalException overflow) {
                precision = Precision.DOUBLE;
            }
        }
        precision = Precision.DOUBLE;
        work.run(precision);
    }
}
