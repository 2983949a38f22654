package io.gsadmm.internal.finish;

import io.gsadmm.WarmStart;
import io.gsadmm.internal.engine.State;
import io.gsadmm.internal.stopping.ResidualRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The runs of the interior-point method on one problem. The first starts near the GS-ADMM iterate. If it stalls, or
 * hints that there is no solution, a second minimises the rows' squared errors alone: that ends in weights of
 * conflicting rows, or in a feasible point. A feasible problem then gets a third run, from far inside its bounds.
 */
final class Attempts {
    private static final int MOST_STEPS = 120;
    /** A run ends after this many steps without a new best. */
    private static final int PATIENCE = 30;
    /** The first run ends after this many hints that were no proof. */
    private static final int MOST_HINTS = 6;

    private static final double NEAR = 1;
    private static final double FAR = 1e3;
    private static final double SOFTNESS = 1e-4;
    private static final double FEASIBLE = 1e-11;
    /** A finished point that misses by more is no better a start for GS-ADMM than its own. */
    private static final double USEFUL_MISS = 1e4;

    private enum Stage {
        NEAR_START,
        ROWS_ALONE,
        FAR_START,
        OVER
    }

    private final State state;
    private final ResidualRule rule;
    private final Restatement restated;
    private final Kkt system;
    private final double tolerance;
    private final WarmStart origin;
    private Stage stage = Stage.NEAR_START;
    private InteriorPoint method;
    private @Nullable List<double[]> ray;
    private WarmStart best;
    private double bestMiss;
    private boolean tested;
    private boolean ended;
    private double leastError;
    private int taken;
    private int stale;
    private int hints;

    Attempts(State state, ResidualRule rule, Restatement restated, Kkt system, double tolerance) {
        this.state = state;
        this.rule = rule;
        this.restated = restated;
        this.system = system;
        this.tolerance = tolerance;
        origin = restated.current();
        best = origin;
        bestMiss = Math.min(rule.miss(), USEFUL_MISS);
        restated.scale(origin);
        method = start();
    }

    private InteriorPoint start() {
        taken = 0;
        stale = 0;
        ended = false;
        leastError = Double.POSITIVE_INFINITY;
        boolean bare = stage == Stage.ROWS_ALONE;
        Program program = bare ? restated.program().withoutCosts() : restated.program();
        system.load(program);
        double[] y = bare ? new double[program.rows()] : restated.multiplier(origin);
        return new InteriorPoint(
                program, system, restated.point(origin), y, bare ? SOFTNESS : 0, stage == Stage.FAR_START ? FAR : NEAR);
    }

    /** Writes the state's next point. Once all runs have failed, it loads the best point instead and returns false. */
    boolean step() {
        if (tested && rule.miss() < bestMiss) {
            stale = rule.miss() < bestMiss / 2 ? 0 : stale;
            best = restated.current();
            bestMiss = rule.miss();
        }
        while (ended || taken++ >= MOST_STEPS || stale++ >= PATIENCE || !method.step()) {
            stage = switch (stage) {
                case NEAR_START -> Stage.ROWS_ALONE;
                case ROWS_ALONE -> Stage.FAR_START;
                case FAR_START, OVER -> Stage.OVER;
            };
            if (stage == Stage.OVER) {
                state.load(best);
                return false;
            }
            method = start();
        }
        if (method.error() < 0.9 * leastError) {
            leastError = method.error();
            stale = 0;
        }
        double[] point = method.point();
        restated.adopt(point, method.multiplier(point));
        tested = stage != Stage.ROWS_ALONE && method.error() <= 10 * tolerance;
        rule.testNext(tested);
        ended = method.exhausted();
        lookForCertificates();
        return true;
    }

    private void lookForCertificates() {
        state.adopted = true;
        List<double[]> conflicts = method.conflicts();
        for (double[] weights : conflicts) {
            if (rule.divergence().tryRows(restated.weights(weights))) {
                return;
            }
        }
        if (stage == Stage.ROWS_ALONE) {
            boolean proven = ray != null
                    && method.infeasibility() < 1e3 * FEASIBLE
                    && rule.divergence().tryRay(ray);
            ended |= !proven && method.infeasibility() < FEASIBLE;
            return;
        }
        method.ray().map(restated::ray).ifPresent(found -> ray = found);
        hints += conflicts.isEmpty() ? 0 : 1;
        ended |= stage == Stage.NEAR_START && (hints >= MOST_HINTS || ray != null);
    }
}
