package io.gsadmm.internal.stopping;

import io.gsadmm.Status;
import io.gsadmm.internal.algebra.NumericalException;
import io.gsadmm.internal.engine.State;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Watches for a problem with no solution. When a residual stalls, it asks for a stretch of plain iterations, since
 * extrapolation and a changing penalty would blur their drift, and then tries that drift as a certificate.
 */
final class Divergence {
    private static final int FIRST_CHECKPOINT = 20;
    /** A residual has stalled if it keeps this share of its lowest value at earlier checkpoints. */
    private static final double STALLED = 0.9;

    private final State state;
    private final LiveIterate iterate;
    private @Nullable Drift drift;
    private double leastPrimal = Double.POSITIVE_INFINITY;
    private double leastDual = Double.POSITIVE_INFINITY;
    private long due = FIRST_CHECKPOINT;

    Divergence(State state, LiveIterate iterate) {
        this.state = state;
        this.iterate = iterate;
    }

    /** Hears of the residuals, each 0 if it passes its test. */
    void note(double primal, double dual) {
        if (state.iteration < due) {
            return;
        }
        int interval = state.iteration / 2;
        due = (long) state.iteration + interval;
        if (primal > STALLED * leastPrimal || dual > STALLED * leastDual) {
            drift = new Drift(state, interval);
            state.plain = true;
            due += interval;
        }
        leastPrimal = primal > 0 ? Math.min(leastPrimal, primal) : leastPrimal;
        leastDual = dual > 0 ? Math.min(leastDual, dual) : leastDual;
    }

    /** Is called after every iteration. */
    Optional<Status> check() {
        if (drift == null || !drift.add(state, iterate)) {
            return Optional.empty();
        }
        Certificates certificates = new Certificates(state, iterate, drift);
        drift = null;
        state.plain = false;
        try {
            if (certificates.infeasible()) {
                return Optional.of(Status.INFEASIBLE);
            }
            return certificates.unbounded() ? Optional.of(Status.UNBOUNDED) : Optional.empty();
        } catch (NumericalException e) {
            // A function that fails so far from the iterate proves nothing, and the iteration itself is sound.
            return Optional.empty();
        }
    }
}
