package io.gsadmm.internal.engine;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.setup.RowSums;
import io.gsadmm.internal.setup.block.BlockSolver;
import java.util.List;
import java.util.function.IntFunction;

/** The multiplier's half-steps. They are free of locks, since each task owns a stripe of rows; see {@link RowSums}. */
public final class HalfSteps {
    private final State state;
    private final RowSums sums;
    private final RowSums.Tally tally;
    private final RowSums.Tally total;
    private final double[] squares;
    private final int p;
    private final int blocks;

    HalfSteps(State state) {
        this.state = state;
        sums = state.plan.rowSums();
        tally = sums.new Tally();
        total = sums.new Tally();
        squares = new double[sums.stripeCount()];
        p = state.plan.problem().p();
        blocks = state.plan.solvers().size();
    }

    /** Sets the pull for the x-group from the current point. */
    void prepare() {
        sweep(images(state.current, state.current), 0, blocks, state.current, state.current, 0);
    }

    /** lambda^{k+1/2} = lambda^k - tau beta (A x^{k+1} + B y^k - c). */
    void first() {
        sweep(images(state.next, state.current), 0, p, state.current, state.next, state.tau);
    }

    /** lambda^{k+1} = lambda^{k+1/2} - s beta (A x^{k+1} + B y^{k+1} - c). */
    void second() {
        sweep(images(state.next, state.next), p, blocks, state.next, state.next, state.s);
    }

    /** The norm of the scaled Ax + By - c in the last sweep. */
    public double residualNorm() {
        return Math.sqrt(Vectors.sum(squares));
    }

    private RowSums.Summands images(Point x, Point y) {
        List<BlockSolver> solvers = state.plan.solvers();
        return new RowSums.Summands(
                block -> (block < p ? x : y).part(block),
                block -> solvers.get(block).factor());
    }

    /**
     * Writes the scaled Ax + By - c of the next point and, from each block's {@code magnitudes} on its rows, the size
     * of each row's terms. Then hands each stripe on.
     */
    public void measure(IntFunction<double[]> magnitudes, double[] residual, double[] terms, RowSums.Stripe then) {
        RowSums.Summands images = images(state.next, state.next);
        RowSums.Summands sizes = RowSums.Summands.of(magnitudes);
        total.refresh(sizes, 0, blocks);
        if (state.adopted) {
            state.aimed = false;
            tally.refresh(images, 0, blocks);
        }
        sums.forEachStripe((k, from, to) -> {
            negate(state.plan.c(), residual, from, to);
            for (int i = from; i < to; i++) {
                terms[i] = Math.abs(residual[i]);
            }
            tally.add(images, k, residual);
            total.add(sizes, k, terms);
            then.run(k, from, to);
        });
    }

    /** Only the images of the blocks from {@code first} up to {@code end} differ from those of the last sweep. */
    private void sweep(RowSums.Summands images, int first, int end, Point before, Point after, double step) {
        tally.refresh(images, first, end);
        sums.forEachStripe((k, from, to) -> {
            negate(state.plan.c(), state.pull, from, to);
            tally.add(images, k, state.pull);
            squares[k] = Vectors.dot(state.pull, state.pull, from, to);
            move(before.multiplier(), after.multiplier(), step * state.beta, from, to);
        });
    }

    private static void negate(double[] c, double[] residual, int from, int to) {
        for (int i = from; i < to; i++) {
            residual[i] = -c[i];
        }
    }

    /** Steps the multiplier, and turns the residual that {@code pull} holds into the pull. */
    private void move(double[] before, double[] after, double step, int from, int to) {
        double[] pull = state.pull;
        double inverse = 1 / state.beta;
        for (int i = from; i < to; i++) {
            double moved = before[i] - step * pull[i];
            after[i] = moved;
            pull[i] -= inverse * moved;
        }
    }
}
