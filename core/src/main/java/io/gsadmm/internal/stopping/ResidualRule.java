package io.gsadmm.internal.stopping;

import io.gsadmm.Iterate;
import io.gsadmm.Settings;
import io.gsadmm.Status;
import io.gsadmm.StoppingRule;
import io.gsadmm.internal.engine.State;
import io.gsadmm.internal.setup.block.Gauge;
import java.util.Optional;

/**
 * The default stopping rule: the primal and dual residuals of the original problem, and the gap that they leave in the
 * objective, are small beside their terms. Where the terms vanish at the solution, they must reach rounding level.
 */
public final class ResidualRule implements StoppingRule {
    /** A test costs up to half an iteration, so after missing by a factor f the next waits log f iterations. */
    private static final int LONGEST_WAIT = 10;

    private final State state;
    private final LiveIterate iterate;
    private final Divergence divergence;
    private final double tolerance;
    private final double negligible;
    private final int lastIteration;
    private double primalPeak;
    private double dualPeak;
    private int due;

    public ResidualRule(State state, LiveIterate iterate, Settings settings) {
        this.state = state;
        this.iterate = iterate;
        divergence = new Divergence(state, iterate);
        tolerance = settings.tolerance();
        negligible = Math.max(1e-5 * tolerance, 1e-14);
        lastIteration = settings.maxIterations();
    }

    @Override
    public Optional<Status> check(Iterate ignored) {
        if (state.iteration < Math.min(due, lastIteration)) {
            return divergence.check();
        }
        Gauge primal = iterate.primal();
        Gauge dual = iterate.dual();
        primalPeak = Math.max(primalPeak, Math.max(primal.scaledSize(), dual.scaledSize() / state.beta));
        dualPeak = Math.max(dualPeak, Math.max(dual.scaledSize(), primal.scaledSize() * state.beta));
        double primalMiss = miss(primal.relative(), primal.residual(), primal.scaledResidual() / primalPeak);
        double dualMiss = miss(dual.relative(), dual.residual(), dual.scaledResidual() / dualPeak);
        double gap = primal.gap() + dual.gap();
        double gapMiss = miss(gap / (primal.gapSize() + dual.gapSize()), gap, gap / primalPeak / dualPeak);
        double worst = Math.max(gapMiss, Math.max(primalMiss, dualMiss));
        if (worst <= 1) {
            return Optional.of(Status.SOLVED);
        }
        due = state.iteration + (int) Math.min(Math.log(worst), Math.min(LONGEST_WAIT, state.iteration));
        divergence.note(primalMiss <= 1 ? 0 : primal.scaledResidual(), dualMiss <= 1 ? 0 : dual.scaledResidual());
        return divergence.check();
    }

    /** The factor by which a residual misses the easier of its two tests; at most 1 if it passes. */
    private double miss(double relative, double absolute, double besidePeak) {
        return absolute == 0
                ? 0
                : Math.min(relative / tolerance, Math.max(absolute / tolerance, besidePeak / negligible));
    }
}
