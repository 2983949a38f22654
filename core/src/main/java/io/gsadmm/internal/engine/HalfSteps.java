package io.gsadmm.internal.engine;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.setup.block.BlockSolver;
import io.gsadmm.internal.tasks.Stripes;
import java.util.ArrayList;
import java.util.List;

/**
 * The multiplier's half-steps. They need no lock and no atomic operation: each task owns a stripe of rows, and adds the
 * blocks' images on it in block order. Stripes depend on the problem alone.
 */
public final class HalfSteps {
    /** Narrower stripes would share most of their cache lines and leave vector loops too short. */
    private static final int LEAST_ROWS = 16;
    /** Starting on a run of rows costs about as much as this many entries. */
    private static final int WORK_PER_RUN = 8;

    private final State state;
    private final Workers workers;
    private final int width;
    private final List<List<Piece>> stripes = new ArrayList<>();
    private final double[] squares;

    /** The part of one block's image that lies on one stripe. */
    private record Piece(int block, BlockSolver solver, int row, int offset, int length) {}

    HalfSteps(State state, Workers workers) {
        this.state = state;
        this.workers = workers;
        int rows = state.pull.length;
        List<BlockSolver> solvers = state.plan.solvers();
        long[] work = {2L * rows};
        solvers.forEach(solver -> solver.rows().forEachRun((row, offset, length) -> work[0] += WORK_PER_RUN + length));
        int count =
                (int) Math.max(1, Math.min(work[0] / Slices.taskSize(work[0], 2 * Stripes.WORK), rows / LEAST_ROWS));
        width = Stripes.count(rows, count);
        squares = new double[Stripes.count(rows, width)];
        for (int k = 0; k < squares.length; k++) {
            stripes.add(new ArrayList<>());
        }
        for (int block = 0; block < solvers.size(); block++) {
            cut(block, solvers.get(block));
        }
    }

    private void cut(int block, BlockSolver solver) {
        solver.rows().forEachRun((first, offset, length) -> {
            int row = first;
            while (row < first + length) {
                int count = Math.min(first + length - row, width - row % width);
                stripes.get(row / width).add(new Piece(block, solver, row, offset + row - first, count));
                row += count;
            }
        });
    }

    /** Sets the pull for the x-group from the current point. */
    void prepare() {
        sweep(state.current, state.current, state.current, state.current, 0);
    }

    /** lambda^{k+1/2} = lambda^k - tau beta (A x^{k+1} + B y^k - c). */
    void first() {
        sweep(state.next, state.current, state.current, state.next, state.tau);
    }

    /** lambda^{k+1} = lambda^{k+1/2} - s beta (A x^{k+1} + B y^{k+1} - c). */
    void second() {
        sweep(state.next, state.next, state.next, state.next, state.s);
    }

    /** The norm of the scaled Ax + By - c in the last sweep. */
    public double residualNorm() {
        return Math.sqrt(Vectors.sum(squares));
    }

    /** Work on a stripe of rows, numbered from 0. */
    @FunctionalInterface
    public interface Stripe {
        void run(int index, int from, int to);
    }

    public int stripeCount() {
        return squares.length;
    }

    /**
     * Writes the scaled Ax + By - c of the next point and, from each block's {@code magnitudes} on its rows, the size
     * of each row's terms. Then hands each stripe on.
     */
    public void measure(List<double[]> magnitudes, double[] residual, double[] terms, Stripe then) {
        workers.forEach(squares.length, k -> {
            int from = k * width;
            int to = from + Math.min(width, residual.length - from);
            negate(state.plan.c(), residual, from, to);
            for (int i = from; i < to; i++) {
                terms[i] = Math.abs(residual[i]);
            }
            for (Piece piece : stripes.get(k)) {
                add(piece, piece.solver.factor(), state.next.part(piece.block), residual);
                add(piece, 1, magnitudes.get(piece.block), terms);
            }
            then.run(k, from, to);
        });
    }

    private void sweep(Point x, Point y, Point before, Point after, double step) {
        int p = state.plan.problem().p();
        workers.forEach(squares.length, k -> {
            int from = k * width;
            int to = from + Math.min(width, state.pull.length - from);
            negate(state.plan.c(), state.pull, from, to);
            for (Piece piece : stripes.get(k)) {
                add(piece, piece.solver.factor(), (piece.block < p ? x : y).part(piece.block), state.pull);
            }
            squares[k] = Vectors.dot(state.pull, state.pull, from, to);
            move(before.multiplier(), after.multiplier(), step * state.beta, from, to);
        });
    }

    private static void negate(double[] c, double[] residual, int from, int to) {
        for (int i = from; i < to; i++) {
            residual[i] = -c[i];
        }
    }

    private static void add(Piece piece, double factor, double[] image, double[] residual) {
        int row = piece.row;
        int offset = piece.offset;
        int length = piece.length;

        if (row == offset) {
            // The JIT vectorises a loop over two arrays only if it can see that their indices are equal.
            for (int i = row; i < row + length; i++) {
                residual[i] += factor * image[i];
            }
        } else {
            for (int i = 0; i < length; i++) {
                residual[row + i] += factor * image[offset + i];
            }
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
