package io.gsadmm.internal.stopping;

import io.gsadmm.Iterate;
import io.gsadmm.Progress;
import io.gsadmm.Workers;
import io.gsadmm.internal.engine.BlockUpdate;
import io.gsadmm.internal.engine.Engine;
import io.gsadmm.internal.engine.State;
import java.nio.DoubleBuffer;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/** The point that the last step produced, in the problem's own units. Residuals are computed on demand, once. */
public final class LiveIterate implements Iterate {
    private final State state;
    private final Engine engine;
    private final Supplier<Duration> clock;
    private final Optional<Residuals> residuals;
    private int measuredAt = -1;
    private int vouchedAt = -1;
    private double dualResidual;

    public LiveIterate(State state, Engine engine, double tolerance, Supplier<Duration> clock, Workers workers) {
        this.state = state;
        this.engine = engine;
        this.clock = clock;
        residuals = state.plan.hasYardsticks()
                ? Optional.of(new Residuals(state, engine, tolerance, workers))
                : Optional.empty();
    }

    /** The residuals entry by entry, for a plan that has yardsticks. */
    public Residuals residuals() {
        return residuals.orElseThrow();
    }

    /** Hears that this iteration's point meets the constraint, and has this dual residual. */
    public void vouch(double residual) {
        vouchedAt = state.iteration;
        measuredAt = state.iteration;
        dualResidual = residual;
    }

    @Override
    public int iteration() {
        return state.iteration;
    }

    @Override
    public double primalResidual() {
        if (vouchedAt == state.iteration) {
            return 0;
        }
        return state.plan.scaled() || state.adopted
                ? Math.sqrt(residuals().primal().squares())
                : engine.halfSteps().residualNorm();
    }

    @Override
    public double dualResidual() {
        if (measuredAt != state.iteration) {
            dualResidual = Math.sqrt(
                    state.plan.scaled()
                            ? residuals().dual().squares()
                            : engine.sumOverBlocks(BlockUpdate::squaredDualResidual));
            measuredAt = state.iteration;
        }
        return dualResidual;
    }

    @Override
    public double beta() {
        return state.beta;
    }

    @Override
    public Duration elapsed() {
        return clock.get();
    }

    @Override
    public DoubleBuffer block(int index) {
        return DoubleBuffer.wrap(engine.updates().get(index).variables()).asReadOnlyBuffer();
    }

    @Override
    public DoubleBuffer multiplier() {
        return DoubleBuffer.wrap(state.plan.unscaleMultiplier(state.next.multiplier()))
                .asReadOnlyBuffer();
    }

    @Override
    public double objective() {
        return state.plan.problem().constant() + engine.sumOverBlocks(BlockUpdate::value);
    }

    Progress snapshot() {
        return new Snapshot(iteration(), primalResidual(), dualResidual(), beta(), elapsed());
    }

    private record Snapshot(int iteration, double primalResidual, double dualResidual, double beta, Duration elapsed)
            implements Progress {}
}
