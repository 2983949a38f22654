package io.gsadmm.internal.engine;

import io.gsadmm.Status;
import io.gsadmm.internal.block.BlockSolver;
import io.gsadmm.internal.dense.NumericalException;
import io.gsadmm.internal.util.Vectors;
import java.util.List;
import java.util.Optional;

/**
 * Finds that a problem has no solution. When a residual stalls, the direction in which the iterates drift is tried as a
 * certificate. Every test compares like with like, so none depends on the scale of the costs or of the variables.
 */
final class Divergence {
    private static final int LEAST_INTERVAL = 10;
    /** A residual has stalled if an interval leaves this much of it. */
    private static final double STALLED = 0.5;
    /** Infeasible means that no feasible point is within this many times the iterate's length. */
    private static final double RADIUS = 1e6;
    /** A ray is followed to this many times the iterate's length. */
    private static final double FAR = 1e12;
    /** The ray may leave the constraint by this share of its length. */
    private static final double RAY_ERROR = 1e-7;
    /** The objective must fall this many times more than the multiplier charges for leaving it. */
    private static final double RAY_MARGIN = 1e3;

    private static final double ROUNDING = 1e-13;

    private final State state;
    private final LiveIterate iterate;
    private List<double[]> marks = List.of();
    private double lastPrimal = Double.POSITIVE_INFINITY;
    private double lastDual = Double.POSITIVE_INFINITY;
    private long due = LEAST_INTERVAL;

    Divergence(State state, LiveIterate iterate) {
        this.state = state;
        this.iterate = iterate;
    }

    /** {@code dual} is the dual residual, or 0 if that passes its test. */
    Optional<Status> check(boolean feasible, double dual) {
        if (state.iteration < due) {
            return Optional.empty();
        }
        due = (long) state.iteration + Math.max(LEAST_INTERVAL, state.iteration / 8);
        double primal = iterate.primal().scaledResidual();
        try {
            if (!feasible && primal > STALLED * lastPrimal && infeasible()) {
                return Optional.of(Status.INFEASIBLE);
            }
            if (feasible && dual > STALLED * lastDual && unbounded()) {
                return Optional.of(Status.UNBOUNDED);
            }
        } catch (NumericalException e) {
            // A function that fails so far from the iterate proves nothing, and the iteration itself is sound.
            due = 2L * state.iteration;
        }
        lastPrimal = primal;
        lastDual = dual;
        marks = iterate.overBlocks(update -> update.variables().clone());
        return Optional.empty();
    }

    /**
     * The multiplier drifts along v = c - Ax - By. A feasible point would have to gain |v|^2 along v; this bounds what
     * the blocks can gain within their domains.
     */
    private boolean infeasible() {
        double[] residual = iterate.scaledResidual();
        double needed = Vectors.dot(residual, residual, residual.length);
        double length = length();
        double reach = 100 * RADIUS * length * (length / needed);
        List<Gain> gains =
                iterate.overBlocks(update -> update.ask(solver -> gain(solver, update.variables(), residual, reach)));
        double bounded = gains.stream().mapToDouble(Gain::bounded).sum();
        double open = Math.sqrt(gains.stream().mapToDouble(Gain::squaredSlope).sum());
        return bounded + RADIUS * length * open < needed / 2;
    }

    /** A point at a distance d in the domain gains at most {@code bounded + d slope}. */
    private record Gain(double bounded, double squaredSlope) {}

    /** Projecting x + reach u on the domain splits u = A'v into a normal of the domain and a rest. */
    private static Gain gain(BlockSolver solver, double[] x, double[] residual, double reach) {
        double[] minusU = new double[x.length];
        solver.map().applyTranspose(solver.rows().gather(residual), minusU);
        double[] far = Vectors.of(x.length, j -> x[j] - reach * minusU[j] / solver.unit(j) / solver.unit(j));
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

    /**
     * Follows the variables' drift since the last mark: far along it, the constraint holds and the objective still
     * falls.
     */
    private boolean unbounded() {
        double drift = Math.sqrt(sum(iterate.overBlocks(update ->
                update.ask(solver -> squaredDistance(solver, update.variables(), marks.get(update.index()))))));
        double reach = FAR * length() / drift;
        if (!Double.isFinite(reach)) {
            return false;
        }
        List<Ray> rays = iterate.overBlocks(
                update -> update.ask(solver -> follow(solver, update.variables(), marks.get(update.index()), reach)));
        double[] departure = new double[state.pull.length];
        for (int i = 0; i < rays.size(); i++) {
            state.plan.solvers().get(i).rows().addTo(departure, rays.get(i).image);
        }
        double error = Vectors.norm(departure);
        double fall = rays.stream().mapToDouble(Ray::fall).sum();
        double farFall = rays.stream().mapToDouble(Ray::farFall).sum();
        double charge = Vectors.norm(state.next.multiplier()) * (error + ROUNDING * reach * drift);
        return fall > 0
                && error <= RAY_ERROR * reach * drift
                && farFall >= reach * fall / 2
                && farFall > RAY_MARGIN * charge;
    }

    /** How far a block's function fell since the mark, and would fall to the far point; and A times the way there. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
    private record Ray(double fall, double farFall, double[] image) {}

    private static Ray follow(BlockSolver solver, double[] x, double[] mark, double reach) {
        double[] far = solver.nearestInDomain(Vectors.of(x.length, j -> x[j] + reach * (x[j] - mark[j])));
        double[] image = new double[solver.rows().size()];
        solver.map().apply(Vectors.of(x.length, j -> far[j] - x[j]), image);
        return new Ray(solver.rise(x, mark), -solver.rise(x, far), image);
    }

    /** The length of the variables and the right-hand side together, in the units of the scaled rows. */
    private double length() {
        double[] c = state.plan.c();
        return Math.sqrt(Vectors.dot(c, c, c.length)
                + sum(iterate.overBlocks(update -> update.ask(solver -> {
                    double[] x = update.variables();
                    return squaredDistance(solver, x, new double[x.length]);
                }))));
    }

    private static double squaredDistance(BlockSolver solver, double[] a, double[] b) {
        double[] difference = Vectors.of(a.length, j -> solver.unit(j) * (a[j] - b[j]));
        return Vectors.dot(difference, difference, difference.length);
    }

    private static double sum(List<Double> terms) {
        return terms.stream().mapToDouble(Double::doubleValue).sum();
    }
}
