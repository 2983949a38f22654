package io.gsadmm.internal.engine;

import io.gsadmm.BlockException;
import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.NumericalException;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.setup.block.BlockSolver;
import io.gsadmm.internal.setup.block.RowSet;
import io.gsadmm.internal.tasks.Stripes;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One block's step: minimise the augmented Lagrangian in that block, plus {@code (sigma beta / 2) |A (x - x^k)|^2}.
 * That is {@code f(x) + (weight / 2) |A x - target|^2} with {@code target = A x^k - pull / (1 + sigma)}.
 */
public final class BlockUpdate {
    private final int index;
    private final State state;
    private final BlockSolver solver;
    private final Workers workers;

    private final double[] target;
    private double weight;
    private double @Nullable [] adopted;

    BlockUpdate(int index, State state, Workers workers) {
        this.index = index;
        this.state = state;
        this.solver = state.plan.solvers().get(index);
        this.workers = workers;

        this.target = new double[solver.rows().size()];
    }

    /** The block's position in the problem. */
    public int index() {
        return index;
    }

    /** Does the whole update on this thread and any that are idle. */
    void run() {

        adopted = null;
        aim();
        try {
            solver.solve(target, weight, state.current.part(index), state.next.part(index));
        } catch (RuntimeException e) {
            throw blame(e);
        }
    }

    /** Hears the arguments of a coming {@link io.gsadmm.Subproblem#solve}. It must copy an array to keep it. */
    @FunctionalInterface
    public interface Receiver {
        void expect(double[] target, double weight, double[] x);
    }

    /**
     * Shows what the coming {@link #run} will give the block's own subproblem, so that a scheduler can have a whole
     * group's solved elsewhere in one go.
     */
    public void announce(Receiver receiver) {
        aim();
        receiver.expect(target, weight, solver.variables(state.current.part(index)));
    }

    private void aim() {
        double damping = 1 + state.parameters.sigma(index);
        double step = 1 / (damping * solver.factor());
        double[] from = state.current.part(index);
        double[] pull = state.pull;
        weight = damping * state.beta * solver.factor() * solver.factor();
        RowSet.RunVisitor aimRun = (row, offset, length) -> {
            for (int i = 0; i < length; i++) {
                target[offset + i] = from[offset + i] - step * pull[row + i];
            }
        };
        Stripes.forEach(workers, target.length, (begin, end) -> solver.rows().forEachRun(begin, end, aimRun));
    }

    public double[] variables() {
        return solver.variables(state.next.part(index));
    }

    public double value() {
        return ask(block -> block.value(variables()));
    }

    /** Makes x the block's next point. A {@code subgradient} there is needed unless the block has a gradient. */
    public void adopt(double[] x, double @Nullable [] subgradient) {
        solver.load(x, state.next.part(index));
        adopted = subgradient;
    }

    public double squaredDualResidual() {
        double[] known = adopted;
        double[] multiplier = state.next.multiplier();
        return ask(block -> known == null
                ? block.squaredDualResidual(multiplier, target, weight, state.next.part(index))
                : Vectors.squaredDistance(known, block.price(multiplier), 0, known.length));
    }

    /** Writes the subgradient at the next point, and the size of its terms. */
    public void subgradient(double[] out, double[] terms) {
        double[] known = adopted;
        if (known == null) {
            solver.subgradient(target, weight, state.next.part(index), out, terms);
        } else {
            for (int j = 0; j < out.length; j++) {
                out[j] = known[j];
                terms[j] = Math.abs(known[j]);
            }
        }
    }

    /** Puts a question to the block's solver, and names the block if its own code throws. */
    public <T> T ask(Function<BlockSolver, T> question) {
        try {
            return question.apply(solver);
        } catch (RuntimeException e) {
            throw blame(e);
        }
    }

    private RuntimeException blame(RuntimeException e) {
        return e instanceof NumericalException
                ? e
                : new BlockException(state.plan.problem().blocks().get(index).name(), e);
    }
}
