package io.gsadmm.internal.stopping;

import io.gsadmm.Certificate;
import io.gsadmm.Status;
import io.gsadmm.internal.algebra.NumericalException;
import io.gsadmm.internal.engine.Engine;
import io.gsadmm.internal.engine.State;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Watches for a problem with no solution. When a residual stalls, it asks for a stretch of plain iterations, since
 * extrapolation and a changing penalty would blur their drift, and then tries that drift as a certificate.
 */
public final class Divergence {
    private static final int FIRST_CHECKPOINT = 20;
    /** A residual has stalled if it keeps this share of its lowest value at earlier checkpoints. */
    private static final double STALLED = 0.9;
    /** A stretch is half as long as the solve so far, up to this length, and beyond it a smaller share. */
    private static final int LONG_STRETCH = 200;

    private static final double LATE_SHARE = 0.05;

    private final State state;
    private final Engine engine;
    private final Certificates certificates;
    private @Nullable Drift drift;
    private @Nullable Proof evidence;
    private double leastPrimal = Double.POSITIVE_INFINITY;
    private double leastDual = Double.POSITIVE_INFINITY;
    private long due = FIRST_CHECKPOINT;

    Divergence(State state, Engine engine, Certificates certificates) {
        this.state = state;
        this.engine = engine;
        this.certificates = certificates;
    }

    /** Hears of the residuals, each 0 if it passes its test. */
    void note(double primal, double dual) {
        if (state.iteration < due || state.adopted) {
            return;
        }
        int interval = state.iteration / 2;
        due = (long) state.iteration + interval;
        if (primal > STALLED * leastPrimal || dual > STALLED * leastDual) {
            int length = Math.min(interval, Math.max(LONG_STRETCH, (int) (LATE_SHARE * state.iteration)));
            drift = new Drift(state, length);
            state.plain = true;
            due += length;
        }
        leastPrimal = primal > 0 ? Math.min(leastPrimal, primal) : leastPrimal;
        leastDual = dual > 0 ? Math.min(leastDual, dual) : leastDual;
    }

    /** Is called after every iteration. */
    Optional<Status> check() {
        Drift stretch = drift;
        if (stretch != null && (state.adopted || stretch.add(state, engine))) {
            drift = null;
            state.plain = false;
            if (!state.adopted && !tryRows(stretch.multiplier())) {
                tryRay(stretch.blocks());
            }
        }
        return evidence == null ? Optional.empty() : Optional.of(evidence.status());
    }

    /** Tries weights of the scaled rows as proof of infeasibility. If they are, the coming check ends the solve. */
    public boolean tryRows(double[] weights) {
        return accept(() -> certificates.infeasible(weights));
    }

    /** Tries a direction from the next point, a part for each block, as proof of unboundedness. */
    public boolean tryRay(List<double[]> ray) {
        return accept(() -> certificates.unbounded(ray));
    }

    private boolean accept(Supplier<Optional<Proof>> trial) {
        try {
            trial.get().ifPresent(found -> evidence = found);
        } catch (NumericalException e) {
            // A function that fails so far from the iterate proves nothing, and the iteration itself is sound.
            return false;
        }
        return evidence != null;
    }

    public Optional<Certificate> certificate() {
        return Optional.ofNullable(evidence);
    }
}
