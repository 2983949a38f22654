package io.gsadmm.internal.stopping;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.engine.BlockUpdate;
import io.gsadmm.internal.engine.State;
import io.gsadmm.internal.setup.block.BlockSolver;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/**
 * Tries the drift of the iterates as proof that there is no solution. It needs of a function only its value and its
 * prox. Every test compares like with like, so none depends on the scale of the costs or of the variables.
 */
final class Certificates {
    /** Infeasible means that no feasible point is within this many times the iterate's length. */
    private static final double RADIUS = 1e6;
    /** A ray is followed to this many times the iterate's length. */
    private static final double FAR = 1e12;
    /** The iterate and the ray may miss the constraint by this share of their lengths. */
    private static final double RAY_ERROR = 1e-7;
    /** The objective must fall this many times more than the multiplier charges for that miss. */
    private static final double RAY_MARGIN = 1e3;

    private static final double ROUNDING = 1e-13;

    private final State state;
    private final LiveIterate iterate;
    private final Drift drift;
    /** Of the variables and the right-hand side together, in the units of the scaled rows. */
    private final double length;

    Certificates(State state, LiveIterate iterate, Drift drift) {
        this.state = state;
        this.iterate = iterate;
        this.drift = drift;
        length = Math.hypot(
                Vectors.norm(state.plan.c()),
                Math.sqrt(sum((update, solver) -> squaredLength(solver, update.variables()))));
    }

    /**
     * For the multiplier's drift v, a feasible point must gain v'(c - Ax - By) in v'(Ax + By). The domains forbid it.
     */
    boolean infeasible() {
        double[] v = drift.multiplier();
        double needed = -Vectors.dot(v, iterate.scaledResidual(), v.length);
        double reach = 100 * RADIUS * length * (length / needed);
        if (!(reach > 0 && Double.isFinite(reach))) {
            return false;
        }
        List<Gain> gains = iterate.overBlocks(update -> update.ask(solver -> gain(solver, update.variables(), reach)));
        double bounded = gains.stream().mapToDouble(Gain::bounded).sum();
        double slope = Math.sqrt(gains.stream().mapToDouble(Gain::squaredSlope).sum());
        return bounded + RADIUS * length * slope < needed / 2;
    }

    /** A point of the domain, at a distance d, gains at most {@code bounded + d slope}. */
    private record Gain(double bounded, double squaredSlope) {}

    /** Projecting x + reach u on the domain splits u = A'v into a normal of the domain and a rest. */
    private Gain gain(BlockSolver solver, double[] x, double reach) {
        double[] u = new double[x.length];
        solver.map().applyTranspose(solver.rows().gather(drift.multiplier()), u);
        double[] far = Vectors.of(x.length, j -> x[j] + reach * u[j] / solver.unit(j) / solver.unit(j));
        double[] nearest = solver.nearestInDomain(far);
        double bounded = 0;
        double squaredSlope = 0;
        for (int j = 0; j < x.length; j++) {
            double move = solver.unit(j) * (nearest[j] - x[j]);
            bounded += solver.unit(j) * (far[j] - nearest[j]) / reach * move;
            squaredSlope += (move / reach) * (move / reach);
        }
        return new Gain(Math.abs(bounded), squaredSlope);
    }

    /** Far along the variables' drift, the constraint still holds and the objective still falls as it does nearby. */
    boolean unbounded() {
        double near = length / Math.sqrt(sum((update, solver) -> squaredLength(solver, drift.block(update.index()))));
        if (!(near > 0 && Double.isFinite(FAR * near) && feasible() && departure(near) <= RAY_ERROR * length)) {
            return false;
        }
        double error = departure(FAR * near);
        if (!(error <= RAY_ERROR * FAR * length)) {
            return false;
        }
        double fall = fall(near);
        double charge = Vectors.norm(state.next.multiplier()) * (error + ROUNDING * FAR * length);
        return fall > 0 && fall(FAR * near) > Math.max(FAR * fall / 2, RAY_MARGIN * charge);
    }

    /**
     * While y drifts, it is a point between its last two that meets the constraint. The multiplier's step is
     * {@code (tau + s) beta} times the residual there.
     */
    private boolean feasible() {
        double step = Math.sqrt(
                Vectors.squaredDistance(state.next.multiplier(), state.current.multiplier(), 0, state.pull.length));
        return step / state.beta / (state.parameters.tau() + state.parameters.s()) <= RAY_ERROR * length;
    }

    /** The point of a block's domain that is nearest to a point on the ray. */
    private double[] along(BlockUpdate update, BlockSolver solver, double reach) {
        double[] x = update.variables();
        double[] direction = drift.block(update.index());
        return solver.nearestInDomain(Vectors.of(x.length, j -> x[j] + reach * direction[j]));
    }

    private double fall(double reach) {
        return -sum((update, solver) -> solver.rise(update.variables(), along(update, solver, reach)));
    }

    /** How much Ax + By changes on the way. */
    private double departure(double reach) {
        List<double[]> images = iterate.overBlocks(update -> update.ask(solver -> {
            double[] move = along(update, solver, reach);
            double[] image = new double[solver.rows().size()];
            Vectors.addMultiple(-1, update.variables(), move, move.length);
            solver.map().apply(move, image);
            return image;
        }));
        double[] total = new double[state.pull.length];
        for (int i = 0; i < images.size(); i++) {
            state.plan.solvers().get(i).rows().addTo(total, images.get(i));
        }
        return Vectors.norm(total);
    }

    private static double squaredLength(BlockSolver solver, double[] x) {
        double[] scaled = Vectors.of(x.length, j -> solver.unit(j) * x[j]);
        return Vectors.dot(scaled, scaled, scaled.length);
    }

    private double sum(ToDoubleBiFunction<BlockUpdate, BlockSolver> term) {
        List<Double> terms = iterate.overBlocks(update -> update.ask(solver -> term.applyAsDouble(update, solver)));
        return terms.stream().mapToDouble(Double::doubleValue).sum();
    }
}
