package io.gsadmm.internal.engine;

import io.gsadmm.Iterate;
import io.gsadmm.Status;
import io.gsadmm.StoppingRule;
import io.gsadmm.internal.util.Vectors;
import java.util.Optional;

/** The default stopping rule: both residuals of the original problem are small. */
final class ResidualRule implements StoppingRule {
    private final State state;
    private final double tolerance;

    ResidualRule(State state, double tolerance) {
        this.state = state;
        this.tolerance = tolerance;
    }

    @Override
    public Optional<Status> check(Iterate iterate) {
        boolean solved = iterate.primalResidual() <= tolerance * (1 + Vectors.norm(state.plan.c()))
                && iterate.dualResidual() <= tolerance * (1 + Vectors.norm(state.next.multiplier()));
        return solved ? Optional.of(Status.SOLVED) : Optional.empty();
    }
}
