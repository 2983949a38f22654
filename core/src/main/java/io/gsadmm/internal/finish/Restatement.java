package io.gsadmm.internal.finish;

import io.gsadmm.ConvexFunction;
import io.gsadmm.WarmStart;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.engine.BlockUpdate;
import io.gsadmm.internal.engine.Engine;
import io.gsadmm.internal.engine.State;
import io.gsadmm.internal.function.Pieces;
import io.gsadmm.internal.setup.block.BlockSolver;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The problem as a reduced and scaled {@link Program}, and the way between the two. */
final class Restatement {
    /** A block with rows of its own is settled by a prox whose step is this share of its size over its price. */
    private static final double SETTLING = 1e-2;

    private final State state;
    private final Engine engine;
    private final Flattening flat;
    private final Program whole;
    private final Reduction reduction;
    private @Nullable Units units;

    Restatement(State state, Engine engine, Flattening flat) {
        this.state = state;
        this.engine = engine;
        this.flat = flat;
        whole = flat.program(state.plan.problem().c());
        reduction = new Reduction(whole);
    }

    Program program() {
        return reduction.program();
    }

    /** The point that the state's next step would start from. */
    WarmStart current() {
        return WarmStart.of(
                engine.overBlocks(update -> update.ask(solver -> solver.variables(state.current.part(update.index())))),
                state.plan.unscaleMultiplier(state.current.multiplier()));
    }

    /** Scales the program to suit a rough solution. */
    void scale(WarmStart rough) {
        units = new Units(program(), reducedPoint(rough));
    }

    private Units units() {
        return Objects.requireNonNull(units);
    }

    private double[] reducedPoint(WarmStart start) {
        return reduction.reducePoint(flat.point(
                IntStream.range(0, start.blockCount()).mapToObj(start::block).toList(), whole));
    }

    double[] point(WarmStart start) {
        return units().scaledPoint(reducedPoint(start));
    }

    double[] multiplier(WarmStart start) {
        return units().scaledMultiplier(reduction.reduceMultiplier(Arrays.copyOf(start.multiplier(), whole.rows())));
    }

    /** Makes a point and multiplier of the program the state's next point. */
    void adopt(double[] point, double[] multiplier) {
        double[] x = reduction.point(units().point(point));
        double[] lambda = scaledRows(reduction.multiplier(units().multiplier(multiplier), x));
        System.arraycopy(lambda, 0, state.next.multiplier(), 0, lambda.length);
        engine.overBlocks(update -> update.ask(solver -> {
            settle(update, solver, flat.block(update.index(), x), lambda);
            return update;
        }));
    }

    /** Finds a subgradient from the function itself, so that the stopping rule need not trust the restatement. */
    private void settle(BlockUpdate update, BlockSolver solver, double[] x, double[] lambda) {
        Optional<ConvexFunction> function = solver.function();
        if (function.isEmpty()) {
            update.adopt(x, null);
            return;
        }
        double[] price = solver.price(lambda);
        if (flat.separable(update.index())) {
            Pieces[] pieces = flat.pieces(update.index());
            for (int j = 0; j < x.length; j++) {
                x[j] = pieces[j].settle(x[j]);
                price[j] = pieces[j].subgradient(x[j], price[j]);
            }
            update.adopt(x, price);
            return;
        }
        double ratio = SETTLING * Vectors.norm(x) / Vectors.norm(price);
        double step = ratio > 0 && Double.isFinite(ratio) ? ratio : SETTLING / state.beta;
        double[] centre = Vectors.of(x.length, j -> x[j] + step * price[j]);
        function.get().prox(centre, step, x);
        update.adopt(x, Vectors.of(x.length, j -> (centre[j] - x[j]) / step));
    }

    /** The weights of the state's scaled rows, for those of the program's. */
    double[] weights(double[] weights) {
        return scaledRows(reduction.weights(units().multiplier(weights)));
    }

    private double[] scaledRows(double[] all) {
        return state.plan.scaleMultiplier(Arrays.copyOf(all, state.pull.length));
    }

    /** Each block's part of a direction of the program. */
    List<double[]> ray(double[] direction) {
        double[] x = reduction.ray(units().point(direction));
        return engine.overBlocks(update -> flat.block(update.index(), x));
    }
}
