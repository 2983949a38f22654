package io.gsadmm.internal.engine;

import io.gsadmm.Problem;
import io.gsadmm.internal.algebra.NumericalException;
import io.gsadmm.internal.tasks.Stripes;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The paper's iteration, from the state's current point to its next. It is the only one in the project. */
public final class Engine {
    private final List<BlockUpdate> updates;
    private final State state;
    private final Scheduler scheduler;
    private final int blocksPerTask;

    private final HalfSteps halfSteps;
    private final Runnable aim;
    private final Runnable updateX;
    private final Runnable firstHalfStep;
    private final Runnable updateY;
    private final Runnable secondHalfStep;

    /** The lines of a step. */
    public enum Line {
        /** Forms the residual that the x-group starts from. */
        AIM,
        X_GROUP,
        FIRST_HALF_STEP,
        Y_GROUP,
        SECOND_HALF_STEP
    }

    /** {@code watch} wraps each line in whatever must hear of it, such as a clock. */
    public Engine(State state, Scheduler scheduler, BlockTimes times, BiFunction<Line, Runnable, Runnable> watch) {
        this.state = state;
        this.scheduler = scheduler;
        Problem problem = state.plan.problem();
        updates = state.plan.overBlocks(i -> new BlockUpdate(i, state, scheduler));
        int[] sizes = state.plan.count(i -> state.plan.solvers().get(i).stateSize());
        long entries = Arrays.stream(sizes).asLongStream().sum();
        long size = Stripes.taskSize(entries, Stripes.WORK / 8);
        blocksPerTask =
                (int) Math.max(1, Math.min(updates.size(), Math.ceil(updates.size() * (double) size / (entries + 1))));
        Group x = new Group(updates, sizes, 0, problem.p(), scheduler, times);
        Group y = new Group(updates, sizes, problem.p(), updates.size(), scheduler, times);

        halfSteps = new HalfSteps(state);
        aim = watch.apply(Line.AIM, halfSteps::prepare);
        updateX = watch.apply(Line.X_GROUP, x::update);
        firstHalfStep = watch.apply(Line.FIRST_HALF_STEP, halfSteps::first);
        updateY = watch.apply(Line.Y_GROUP, y::update);
        secondHalfStep = watch.apply(Line.SECOND_HALF_STEP, halfSteps::second);
    }

    /** Takes one step. Returns false if the new point is not finite. */
    public boolean tryStep() {
        try {
            if (!state.aimed) {
                aim.run();
            }
            state.aimed = false;
            step();
            return Double.isFinite(halfSteps.residualNorm());
        } catch (NumericalException e) {
            return false;
        }
    }

    private void step() {
        updateX.run(); // x_i = argmin L(x_i, the other blocks, lambda) + its proximal term, all at once
        firstHalfStep.run(); // lambda -= tau beta (Ax + By - c)
        updateY.run(); // y_j = argmin L(y_j, the other blocks, lambda) + its proximal term, all at once
        secondHalfStep.run(); // lambda -= s beta (Ax + By - c)
    }

    /** One for each block, in the problem's order. */
    public List<BlockUpdate> updates() {
        return updates;
    }

    public HalfSteps halfSteps() {
        return halfSteps;
    }

    /** Multiplies each row by a factor, which gives the row its own penalty. The next point stays the same point. */
    public void scaleRows(double[] factors) {
        state.plan.scaleRows(factors);
        double[] multiplier = state.next.multiplier();
        for (int i = 0; i < multiplier.length; i++) {
            multiplier[i] /= factors[i];
        }
        overBlocks(update -> update.ask(solver -> {
            if (solver.rows().size() > 0) {
                solver.scaleRows(solver.rows().gather(factors));
                update.adopt(update.variables(), null);
            }
            return update;
        }));
    }

    /** The result of some work for each block, done side by side. */
    public <R> List<R> overBlocks(Function<BlockUpdate, R> work) {
        return Stripes.map(scheduler, updates.size(), blocksPerTask, i -> work.apply(updates.get(i)));
    }

    /** The result of some work for each of a fixed set of runs of blocks, in their order. */
    public <R> List<R> overRuns(Function<List<BlockUpdate>, R> work) {
        return Stripes.map(
                scheduler,
                Stripes.count(updates.size(), blocksPerTask),
                1,
                k -> work.apply(
                        updates.subList(k * blocksPerTask, (int) Math.min(updates.size(), (k + 1L) * blocksPerTask))));
    }

    public void forEachBlock(Consumer<BlockUpdate> work) {
        Stripes.forEach(
                scheduler,
                updates.size(),
                blocksPerTask,
                (from, to) -> updates.subList(from, to).forEach(work));
    }

    /** The sum of a term for each block, in an order that does not depend on the threads. */
    public double sumOverBlocks(ToDoubleFunction<BlockUpdate> term) {
        return Stripes.sum(scheduler, updates.size(), blocksPerTask, (from, to) -> {
            double sum = 0;
            for (int i = from; i < to; i++) {
                sum += term.applyAsDouble(updates.get(i));
            }
            return sum;
        });
    }
}
