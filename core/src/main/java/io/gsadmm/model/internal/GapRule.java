package io.gsadmm.model.internal;

import io.gsadmm.Iterate;
import io.gsadmm.Status;
import io.gsadmm.StoppingRule;
import java.util.Optional;
import java.util.function.Function;

/**
 * Stops when a certificate shows a small enough duality gap. A certificate costs factorisations, so it is asked for
 * only when the residuals predict that it will pass, and at lengthening intervals in case they mislead.
 */
public final class GapRule implements StoppingRule {
    private final Function<Iterate, Bounds> certificate;
    private final double allowed;
    /** The squared residual at which the next certificate is due. */
    private double trigger;

    private int due = 64;

    /** Stops at a gap of at most {@code allowed}, for a problem that is scaled to entries of about 1. */
    public GapRule(Function<Iterate, Bounds> certificate, double allowed) {
        this.certificate = certificate;
        this.allowed = allowed;
        trigger = allowed / 2;
    }

    @Override
    public Optional<Status> check(Iterate iterate) {
        double residual = Math.pow(iterate.primalResidual(), 2) + Math.pow(iterate.dualResidual(), 2);
        if (residual > trigger && iterate.iteration() < due) {
            return Optional.empty();
        }
        Bounds bounds = certificate.apply(iterate);
        if (bounds.unbounded()) {
            return Optional.of(Status.UNBOUNDED);
        }
        if (bounds.gap() <= allowed) {
            return Optional.of(Status.SOLVED);
        }
        trigger = residual * Math.max(0.02, allowed / bounds.gap());
        due = iterate.iteration() + Math.max(8, iterate.iteration() / 4);
        return Optional.empty();
    }
}
