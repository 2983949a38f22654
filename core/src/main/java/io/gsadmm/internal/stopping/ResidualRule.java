package io.gsadmm.internal.stopping;

import io.gsadmm.Iterate;
import io.gsadmm.Settings;
import io.gsadmm.Status;
import io.gsadmm.StoppingRule;
import io.gsadmm.internal.engine.Engine;
import io.gsadmm.internal.engine.State;
import io.gsadmm.internal.setup.Yardsticks;
import java.util.Optional;

/**
 * The default stopping rule. Each row and each column of the original problem holds to the tolerance of its own terms,
 * and the duality gap is within the tolerance of the objective.
 */
public final class ResidualRule implements StoppingRule {
    /** A test costs about an iteration, so after missing by a factor f the next waits log f iterations, up to this. */
    private static final int LONGEST_WAIT = 10;
    /** The waits grow by their first length in this many iterations, up to a limit. */
    private static final double PATIENCE = 300;

    private static final double MOST_PATIENCE = 10;
    /** Where a whole point or multiplier vanishes, this share of its peak stands for its size. */
    private static final double PEAK_SHARE = 1e-5;
    /** An objective near 0 counts as this share of a typical amount at a typical cost. */
    private static final double OBJECTIVE_SHARE = 1e-3;
    /** A bound further than this many times the point's size gives the dual function no useful value. */
    private static final double REACH = 1e3;

    private static final double ROUNDING = 1e-15;

    private final State state;
    private final LiveIterate iterate;
    private final Yardsticks yardsticks;
    private final Divergence divergence;
    private final double tolerance;
    private final double peakShare;
    private final int lastIteration;
    private double primalPeak;
    private double dualPeak;
    private double miss = Double.POSITIVE_INFINITY;
    private int due;

    public ResidualRule(State state, Engine engine, LiveIterate iterate, Settings settings) {
        this.state = state;
        this.iterate = iterate;
        yardsticks = state.plan.yardsticks();
        tolerance = settings.tolerance();
        divergence = new Divergence(state, engine, new Certificates(state, engine, iterate.residuals(), tolerance));
        peakShare = Math.max(PEAK_SHARE, 1e-14 / tolerance);
        lastIteration = settings.maxIterations();
    }

    /** The factor by which the point last tested missed the tolerance. */
    public double miss() {
        return miss;
    }

    public Divergence divergence() {
        return divergence;
    }

    /** Has the coming check test the point, or not, whatever was due. */
    public void testNext(boolean wanted) {
        due = wanted ? 0 : state.iteration + 1;
    }

    @Override
    public Optional<Status> check(Iterate ignored) {
        if (state.iteration < Math.min(due, lastIteration)) {
            return divergence.check();
        }
        iterate.residuals().measureBoth();
        Gauge primal = iterate.residuals().primal();
        Gauge dual = iterate.residuals().dual();
        if (!state.adopted) {
            primalPeak = Math.max(primalPeak, Math.max(primal.scaledSize(), dual.scaledSize() / state.beta));
            dualPeak = Math.max(dualPeak, Math.max(dual.scaledSize(), primal.scaledSize() * state.beta));
        }
        double amount = Math.max(primal.scaledSize(), peakShare * primalPeak);
        double cost = Math.max(dual.scaledSize(), peakShare * dualPeak);
        double primalMiss = primal.miss(amount, yardsticks.amount());
        double dualMiss = dual.miss(cost, yardsticks.cost());
        miss = Math.max(primalMiss, dualMiss);
        if (miss <= 1) {
            miss = Math.max(miss, gapMiss(primal, dual, amount, cost));
        }
        if (miss <= 1) {
            return Optional.of(Status.SOLVED);
        }
        double patience = Math.min(MOST_PATIENCE, 1 + state.iteration / PATIENCE);
        due = state.iteration + (int) (patience * Math.min(Math.log(miss), Math.min(LONGEST_WAIT, state.iteration)));
        divergence.note(primalMiss <= 1 ? 0 : primal.scaledResidual(), dualMiss <= 1 ? 0 : dual.scaledResidual());
        return divergence.check();
    }

    private double gapMiss(Gauge primal, Gauge dual, double amount, double cost) {
        double typical = Math.min(amount, yardsticks.amount()) * Math.min(cost, yardsticks.cost());
        double floor = Math.min(1, Math.max(OBJECTIVE_SHARE * typical, peakShare * primalPeak * dualPeak));
        double objective = Math.abs(iterate.objective());
        double allowed = Math.max(
                tolerance * Math.max(Double.isFinite(objective) ? objective : 0, floor),
                ROUNDING * (primal.gapSize() + dual.gapSize()));
        double gap = primal.gap() + dual.gap();
        if (gap <= allowed) {
            gap = primal.gap() + iterate.residuals().dualGap(REACH * amount);
        }
        return gap == 0 ? 0 : Double.isNaN(gap) ? Double.POSITIVE_INFINITY : gap / allowed;
    }
}
