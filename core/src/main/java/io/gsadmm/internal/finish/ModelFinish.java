package io.gsadmm.internal.finish;

import io.gsadmm.internal.engine.State;
import io.gsadmm.internal.hooks.FinishingRule;
import io.gsadmm.internal.stopping.LiveIterate;
import java.util.OptionalDouble;

/** Hands the steps of a {@link FinishingRule} to the loop. */
public final class ModelFinish implements Finish {
    private final FinishingRule rule;
    private final State state;
    private final LiveIterate iterate;
    private int steps;

    public ModelFinish(FinishingRule rule, State state, LiveIterate iterate) {
        this.rule = rule;
        this.state = state;
        this.iterate = iterate;
    }

    @Override
    public boolean step() {
        OptionalDouble residual = rule.step(state.next::part);
        if (residual.isPresent()) {
            iterate.vouch(residual.getAsDouble());
            steps++;
        }
        return residual.isPresent();
    }

    @Override
    public int steps() {
        return steps;
    }
}
