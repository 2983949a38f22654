package io.gsadmm.internal.stopping;

import io.gsadmm.Iterate;
import io.gsadmm.Progress;
import io.gsadmm.Workers;
import io.gsadmm.internal.engine.BlockUpdate;
import io.gsadmm.internal.engine.Engine;
import io.gsadmm.internal.engine.HalfSteps;
import io.gsadmm.internal.engine.Slices;
import io.gsadmm.internal.engine.State;
import io.gsadmm.internal.setup.block.Gauge;
import io.gsadmm.internal.tasks.Stripes;
import java.nio.DoubleBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;

/** The point that the last step produced, in the problem's own units. Residuals are computed on demand, once. */
public final class LiveIterate implements Iterate {
    private final State state;
    private final List<BlockUpdate> updates;
    private final HalfSteps halfSteps;
    private final Supplier<Duration> clock;
    private final Workers workers;
    private final int blocksPerTask;
    private int measuredAt = -1;
    private double dualResidual;
    private int gaugedAt = -1;
    private Gauge primal = new Gauge();
    private double[] residual = {};

    public LiveIterate(State state, Engine engine, Supplier<Duration> clock, Workers workers) {
        this.state = state;
        updates = engine.updates();
        halfSteps = engine.halfSteps();
        this.clock = clock;
        this.workers = workers;
        long entries = updates.stream().mapToLong(BlockUpdate::size).sum();
        long size = Slices.taskSize(entries, Stripes.WORK / 8);
        blocksPerTask = (int) Math.max(1, Math.min(updates.size(), updates.size() * size / (entries + 1)));
    }

    @Override
    public int iteration() {
        return state.iteration;
    }

    @Override
    public double primalResidual() {
        return state.plan.scaled() ? Math.sqrt(primal().squares()) : halfSteps.residualNorm();
    }

    @Override
    public double dualResidual() {
        if (measuredAt != state.iteration) {
            dualResidual = Math.sqrt(sumOverBlocks(i -> updates.get(i).squaredDualResidual()));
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
        return DoubleBuffer.wrap(updates.get(index).variables()).asReadOnlyBuffer();
    }

    @Override
    public DoubleBuffer multiplier() {
        return DoubleBuffer.wrap(state.plan.unscaleMultiplier(state.next.multiplier()))
                .asReadOnlyBuffer();
    }

    @Override
    public double objective() {
        return state.plan.problem().constant()
                + sumOverBlocks(i -> updates.get(i).value());
    }

    /** Ax + By - c, beside its terms. */
    public Gauge primal() {
        if (gaugedAt != state.iteration) {
            residual = residual.length == 0 ? new double[state.pull.length] : residual;
            primal = halfSteps.measure(residual);
            gaugedAt = state.iteration;
        }
        return primal;
    }

    /** The scaled Ax + By - c. Not to be changed. */
    double[] scaledResidual() {
        primal();
        return residual;
    }

    /** The dual residuals of all blocks, beside their terms. */
    public Gauge dual() {
        return Gauge.join(overBlocks(BlockUpdate::dualResidual).toArray(Gauge[]::new));
    }

    /** The result of some work for each block, done side by side. */
    public <T> List<T> overBlocks(Function<BlockUpdate, T> work) {
        List<T> results = new ArrayList<>(Collections.nCopies(updates.size(), null));
        Stripes.forEach(workers, updates.size(), blocksPerTask, (from, to) -> {
            for (int i = from; i < to; i++) {
                results.set(i, work.apply(updates.get(i)));
            }
        });
        return results;
    }

    Progress snapshot() {
        return new Snapshot(iteration(), primalResidual(), dualResidual(), beta(), elapsed());
    }

    private double sumOverBlocks(IntToDoubleFunction term) {
        return Stripes.sum(workers, updates.size(), blocksPerTask, (from, to) -> {
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += term.applyAsDouble(i);
            }
            return sum;
        });
    }

    private record Snapshot(int iteration, double primalResidual, double dualResidual, double beta, Duration elapsed)
            implements Progress {}
}
