package io.gsadmm.internal.finish;

import io.gsadmm.Problem;
import io.gsadmm.internal.engine.Engine;
import io.gsadmm.internal.engine.State;
import io.gsadmm.internal.stopping.ResidualRule;
import org.jspecify.annotations.Nullable;

/**
 * Decides when interior-point steps take over from a slow iteration, and when they give it back. It counts
 * multiplications, never time: the finish starts once the iteration has spent a share of what the finish will, unless
 * its progress promises an end for less.
 */
public final class InteriorFinish implements Finish {
    private static final int FIRST_LOOK = 20;
    private static final double LOOK_SPACING = 1.3;

    /** So many blocks on shared rows speed up once most of them rest, and use every core, so they get longer. */
    private static final int CROWD = 500;

    private static final int CROWDED_LOOK = 250;
    private static final int USUAL_STEPS = 15;
    private static final double SHARE = 0.25;
    /** No finish costs fewer iterations than this, so an iteration that promises to end sooner is not even costed. */
    private static final int CHEAPEST = 60;
    /** A factorisation may take this share of the heap. */
    private static final double HEAP_SHARE = 0.25;
    /** The restated program takes up to this much memory for each multiplication of an iteration. */
    private static final double BYTES_PER_WORK = 30;

    private final State state;
    private final Engine engine;
    private final ResidualRule rule;
    private final double tolerance;
    private final Orderings orderings;
    private boolean over;
    private int due;
    private int lookedAt;
    private double earlierMiss = Double.NaN;
    private @Nullable Restatement restatement;
    private @Nullable Kkt kkt;
    private @Nullable Attempts run;
    private int steps;

    public InteriorFinish(State state, Engine engine, ResidualRule rule, double tolerance, Orderings orderings) {
        this.orderings = orderings;
        this.state = state;
        this.engine = engine;
        this.rule = rule;
        due = state.parameters.crowd() >= CROWD ? CROWDED_LOOK : FIRST_LOOK / 2;
        this.tolerance = tolerance;
    }

    @Override
    public boolean step() {
        if (run == null && !over && state.iteration > due) {
            consider();
        }
        if (run == null) {
            return false;
        }
        if (run.step()) {
            steps++;
            return true;
        }
        run = null;
        restatement = null;
        kkt = null;
        over = true;
        return false;
    }

    @Override
    public int steps() {
        return steps;
    }

    private void consider() {
        double promised = promisedIterations();
        due = Math.max(FIRST_LOOK, (int) Math.min(Integer.MAX_VALUE, LOOK_SPACING * state.iteration));
        if (state.iteration <= FIRST_LOOK || promised <= CHEAPEST) {
            return;
        }
        double iterationWork = state.plan.stepWork();
        Restatement restated = restate();
        if (restated == null) {
            return;
        }
        if (kkt == null) {
            // Allow for four times the work so far, so that a failed ordering is seldom repeated.
            kkt = orderings
                    .plan(restated.program(), 4 * iterationWork * state.iteration / SHARE / USUAL_STEPS + 1e8)
                    .orElse(null);
            due = kkt == null ? (int) Math.min(Integer.MAX_VALUE, 4.0 * state.iteration) : due;
        }
        if (kkt != null) {
            double cost = USUAL_STEPS * kkt.stepWork() / iterationWork;
            over = kkt.bytes() > HEAP_SHARE * Runtime.getRuntime().maxMemory();
            if (!over && state.iteration >= SHARE * cost && promised > cost) {
                run = new Attempts(state, rule, restated, kkt, tolerance);
            }
        }
    }

    /** How many more iterations it takes if the miss keeps falling as it has since the last look. */
    private double promisedIterations() {
        double rate = Math.log(earlierMiss / rule.miss()) / (state.iteration - lookedAt);
        earlierMiss = rule.miss();
        lookedAt = state.iteration;
        // A long solve has broken such promises before.
        return rate > 0 ? Math.max(Math.log(rule.miss()) / rate, state.iteration / 4.0) : Double.POSITIVE_INFINITY;
    }

    private @Nullable Restatement restate() {
        if (restatement == null) {
            Problem problem = state.plan.problem();
            boolean fits = BYTES_PER_WORK * state.plan.stepWork()
                    < HEAP_SHARE * Runtime.getRuntime().maxMemory();
            restatement = Flattening.structures(problem)
                    .filter(structures -> fits)
                    .flatMap(structures -> Flattening.of(problem, structures))
                    .map(flat -> new Restatement(state, engine, flat))
                    .orElse(null);
            over = restatement == null;
        }
        return restatement;
    }
}
