package io.gsadmm.internal.stopping;

import io.gsadmm.SeparableFunction;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.operator.Magnitudes;
import io.gsadmm.internal.engine.BlockUpdate;
import io.gsadmm.internal.engine.Engine;
import io.gsadmm.internal.engine.State;
import io.gsadmm.internal.setup.RowSums;
import io.gsadmm.internal.setup.block.BlockSolver;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Tries directions as proof that there is no solution. It needs of a function only its value and its prox. Every test
 * compares like with like, so none depends on the scale of the costs or of the variables.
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
    /** Rows conflict only by more than this share of the tolerance, so that rounded data are not called infeasible. */
    private static final double LEAST_CONFLICT = 0.01;
    /** Weights below each of these shares of the largest are dropped in turn, the fewest rows being tried first. */
    private static final List<Double> NOISE = List.of(1e-3, 1e-6, 1e-9, 1e-12, 0.0);

    private final State state;
    private final Engine engine;
    private final Residuals residuals;
    private final double tolerance;

    Certificates(State state, Engine engine, Residuals residuals, double tolerance) {
        this.state = state;
        this.engine = engine;
        this.residuals = residuals;
        this.tolerance = tolerance;
    }

    /** The length of the variables and the right-hand side together, in scaled units. */
    private double length() {
        double[] c = state.plan.c();
        return Math.hypot(evenLength(c), lengthOf(engine.overBlocks(BlockUpdate::variables)));
    }

    /** The length of a vector on the rows, without the weights that the rows have been given since the start. */
    private double evenLength(double[] rows) {
        double[] scales = state.plan.yardsticks().rowScales();
        return Vectors.norm(Vectors.of(rows.length, i -> rows[i] / state.plan.scale(i) * scales[i]));
    }

    private double[] evenWeights(double[] weights) {
        double[] scales = state.plan.yardsticks().rowScales();
        return Vectors.of(weights.length, i -> Math.abs(weights[i]) * state.plan.scale(i) / scales[i]);
    }

    private double lengthOf(List<double[]> blocks) {
        return Math.sqrt(engine.sumOverBlocks(update -> {
            double[] x = blocks.get(update.index());
            double[] scales = state.plan.yardsticks().columnScales(update.index());
            double[] scaled = Vectors.of(x.length, j -> x[j] / scales[j]);
            return Vectors.dot(scaled, scaled, scaled.length);
        }));
    }

    /** Tries weights of the scaled rows. */
    Optional<Proof> infeasible(double[] weights) {
        double[] sizes = evenWeights(weights);
        double largest = Vectors.largest(sizes);
        double length = length();
        long tried = 0;
        for (double noise : NOISE) {
            double[] v = Vectors.of(sizes.length, i -> sizes[i] > noise * largest ? weights[i] / largest : 0);
            long kept = Arrays.stream(v).filter(weight -> weight != 0).count();
            if (kept > tried && conflict(v, length)) {
                return Optional.of(Proof.ofRows(state.plan, v));
            }
            tried = kept;
        }
        return Optional.empty();
    }

    /** A feasible point must gain v'(c - Ax - By) in v'(Ax + By). The domains forbid it. */
    private boolean conflict(double[] v, double length) {
        double needed = -Vectors.dot(v, residuals.scaledResidual(), v.length);
        double reach = 100 * RADIUS * length * (length / needed);
        if (!(reach > 0 && Double.isFinite(reach))) {
            return false;
        }
        List<Gain> gains = engine.overBlocks(update -> update.ask(solver -> gain(update, solver, v, reach)));
        double[] sizes = Vectors.of(v.length, i -> Math.abs(v[i]));
        double[] c = state.plan.c();
        double constants = gains.stream().mapToDouble(Gain::constants).sum()
                + Vectors.sum(Vectors.of(c.length, i -> Math.abs(v[i] * c[i])));
        double margin = needed
                - gains.stream().mapToDouble(Gain::bounded).sum()
                - ROUNDING * Vectors.dot(sizes, residuals.scaledTerms(), v.length);
        double slope = Math.sqrt(gains.stream().mapToDouble(Gain::squaredSlope).sum());
        return margin > LEAST_CONFLICT * tolerance * constants && margin > 2 * RADIUS * length * slope;
    }

    /**
     * A point of the domain, at a distance d, gains at most {@code bounded + d slope}.
     *
     * @param constants the size of the bounds that take part
     */
    private record Gain(double bounded, double squaredSlope, double constants) {}

    /** Projecting x + reach u on the domain splits u = A'v into a normal of the domain and a rest. */
    private Gain gain(BlockUpdate update, BlockSolver solver, double[] v, double reach) {
        double[] x = update.variables();
        double[] u = solver.price(v);
        double[] terms = new double[x.length];
        Magnitudes.ofColumns(solver.map(), solver.rows().gather(v), terms);
        double[] own = state.plan.yardsticks().columnScales(update.index());
        // Only a separable function's projection is the same in every diagonal metric.
        boolean separable =
                solver.function().map(SeparableFunction.class::isInstance).orElse(true);
        double least = Arrays.stream(own).min().orElseThrow();
        double[] scales = separable ? own : Vectors.of(x.length, j -> least);
        double[] far = Vectors.of(
                x.length,
                j -> Math.abs(u[j]) <= ROUNDING * terms[j] ? x[j] : x[j] + reach * u[j] * scales[j] * scales[j]);
        double[] nearest = solver.nearestInDomain(far);
        double bounded = 0;
        double squaredSlope = 0;
        double constants = 0;
        for (int j = 0; j < x.length; j++) {
            double normal = (far[j] - nearest[j]) / reach / scales[j] / scales[j];
            double rest = (nearest[j] - x[j]) / reach / scales[j] * (own[j] / scales[j]);
            bounded += normal * (nearest[j] - x[j]);
            constants += Math.abs(normal * nearest[j]);
            squaredSlope += rest * rest;
        }
        return new Gain(Math.abs(bounded), squaredSlope, constants);
    }

    /** Far along a direction, the constraint still holds and the objective still falls as it does nearby. */
    Optional<Proof> unbounded(List<double[]> ray) {
        double length = length();
        double near = length / lengthOf(ray);
        if (!(near > 0
                && Double.isFinite(FAR * near)
                && feasible(length)
                && departure(ray, near) <= RAY_ERROR * length)) {
            return Optional.empty();
        }
        double error = departure(ray, FAR * near);
        if (!(error <= RAY_ERROR * FAR * length)) {
            return Optional.empty();
        }
        double fall = fall(ray, near);
        double charge = Vectors.norm(evenWeights(state.next.multiplier())) * (error + ROUNDING * FAR * length);
        boolean falls = fall > 0 && fall(ray, FAR * near) > Math.max(FAR * fall / 2, RAY_MARGIN * charge);
        return falls ? Optional.of(Proof.ofRay(state.plan, ray)) : Optional.empty();
    }

    /**
     * While y drifts, it is a point between its last two that meets the constraint. The multiplier's step is
     * {@code (tau + s) beta} times the residual there.
     */
    private boolean feasible(double length) {
        double[] now = state.next.multiplier();
        double[] before = state.current.multiplier();
        double[] residual = state.adopted
                ? residuals.scaledResidual()
                : Vectors.of(now.length, i -> (now[i] - before[i]) / state.beta / (state.tau + state.s));
        return evenLength(residual) <= RAY_ERROR * length;
    }

    /** The point of a block's domain that is nearest to a point on the ray. */
    private static double[] along(List<double[]> ray, BlockUpdate update, BlockSolver solver, double reach) {
        double[] x = update.variables();
        double[] direction = ray.get(update.index());
        return solver.nearestInDomain(Vectors.of(x.length, j -> x[j] + reach * direction[j]));
    }

    private double fall(List<double[]> ray, double reach) {
        return -engine.sumOverBlocks(
                update -> update.ask(solver -> solver.rise(update.variables(), along(ray, update, solver, reach))));
    }

    /** How much Ax + By changes on the way. */
    private double departure(List<double[]> ray, double reach) {
        List<double[]> images = engine.overBlocks(update -> update.ask(solver -> {
            double[] move = along(ray, update, solver, reach);
            double[] image = new double[solver.rows().size()];
            Vectors.addMultiple(-1, update.variables(), move, move.length);
            solver.map().apply(move, image);
            return image;
        }));
        double[] total = state.plan.rowSums().of(RowSums.Summands.of(images::get));
        return evenLength(total);
    }
}
