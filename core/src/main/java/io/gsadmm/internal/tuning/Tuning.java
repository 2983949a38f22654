package io.gsadmm.internal.tuning;

import io.gsadmm.Settings;
import io.gsadmm.Workers;
import io.gsadmm.internal.engine.Engine;
import io.gsadmm.internal.engine.State;
import io.gsadmm.internal.hooks.ModelRule;
import io.gsadmm.internal.hooks.PacingRule;
import io.gsadmm.internal.stopping.LiveIterate;
import java.util.Optional;

/**
 * What happens between two steps. A solve starts with Anderson acceleration and one adaptive penalty, which end most
 * solves quickly. If it goes on, restarted averaging and a penalty for each row take over.
 */
public final class Tuning {
    private static final int LONG_SOLVE = 200;

    private final State state;
    private final Engine engine;
    private final LiveIterate iterate;
    private final Settings settings;
    private final Workers workers;

    private Accelerator accelerator;
    private PenaltyPolicy penalty;
    private final Optional<Crowding> crowding;
    private boolean early;

    public Tuning(State state, Engine engine, LiveIterate iterate, Settings settings, Workers workers) {
        this.state = state;
        this.engine = engine;
        this.iterate = iterate;
        this.settings = settings;
        this.workers = workers;
        accelerator = settings.acceleration() ? new Anderson(state, workers) : Accelerator.NONE;
        Optional<PacingRule> own = ModelRule.find(settings, PacingRule.class);
        penalty = own.isPresent()
                ? last -> pace(own.get())
                : !settings.adaptivePenalty()
                        ? fixed -> fixed.beta
                        : switch (settings.penaltyRule()) {
                            case BALANCED -> new BalancedPenalty(state, iterate.residuals(), workers);
                            case MOVEMENT -> new MovementPenalty(state, workers);
                        };
        early = state.plan.rescalable() && settings.acceleration();

        crowding = early ? Optional.of(new Crowding(state, engine)) : Optional.empty();
    }

    private double pace(PacingRule rule) {
        rule.nextStepSize().ifPresent(size -> {
            state.tau = size;
            state.s = size;
        });
        return rule.nextBeta();
    }

    /** Sets the current point and the penalties, given that the last step went from that point to the next. */
    public void advance() {
        if (state.plain || state.adopted) {
            Accelerator.NONE.advance(state);
            accelerator.reset();
            state.aimed = !state.adopted;
            return;
        }
        if (early && state.iteration >= LONG_SOLVE) {
            early = false;
            accelerator = new Halpern(state, new RowPenalties(state, engine, iterate.residuals()), settings, workers);
            penalty = fixed -> fixed.beta;
            Accelerator.NONE.advance(state);
            return;
        }
        boolean refitted = crowding.filter(Crowding::update).isPresent();
        double before = state.beta;
        double beta = penalty.nextBeta(state);
        accelerator.advance(state);
        state.beta = beta == before ? state.beta : beta;
        state.aimed = !settings.acceleration() && state.beta == before;
        if (beta != before || refitted) {
            accelerator.reset();
        }
    }

    /** If the current point is an extrapolation, puts the plain step's point back and returns true. */
    public boolean retreat() {
        return accelerator.retreat(state);
    }
}
