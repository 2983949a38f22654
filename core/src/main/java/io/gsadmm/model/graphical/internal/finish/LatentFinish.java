package io.gsadmm.model.graphical.internal.finish;

import io.gsadmm.Iterate;
import io.gsadmm.SolveContext;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.spectral.Determinants;
import io.gsadmm.internal.algebra.spectral.EigenWorkspace;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.internal.hooks.PointParts;
import io.gsadmm.internal.tasks.Stripes;
import io.gsadmm.model.graphical.internal.Pattern;
import io.gsadmm.model.graphical.internal.Standardised;
import io.gsadmm.model.graphical.internal.tracking.LowRank;
import io.gsadmm.model.graphical.internal.tracking.Squares;
import io.gsadmm.model.graphical.internal.tracking.Tiles;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The finish of the latent model: Newton steps in the entries of S that are not 0, or should not be, with L always the
 * best for S. They take one inversion each, and a whole decomposition only where the factors are too many to follow.
 */
public final class LatentFinish implements Handover.Method {
    /** A product with the Hessian may take n^2 (n / 8 + this) operations, under half of an iteration. */
    private static final int OVERHEAD = 80;

    /** With a greater share of its entries, S is hard to tell from L, and the steps seldom find their signs. */
    private static final double DENSEST = 0.25;

    /** More entries than were affordable at the start may be looked at in one step, by this factor. */
    private static final double LEEWAY = 3;

    /** The factors by which a step shrinks its model's residual, far from the optimum and near it. */
    private static final double ROUGHEST = 0.2;

    private static final double FINEST = 0.05;
    private static final int PATIENCE = 3;
    private static final int MOST_HALVINGS = 2;
    private static final double ROUNDING = 1e-13;
    private static final double FIRST_GAIN = Math.log(5);
    private static final double GAIN = Math.log(10);

    private final Standardised data;
    private final List<Integer> blocks;
    private final SolveContext context;
    private final Tiles tiles;
    private @Nullable Factors factors;
    private @Nullable Hessian hessian;
    private @Nullable NewtonStep model;
    private Patience patience = new Patience(PATIENCE);
    private Pattern pattern;
    private double[] s;
    private double objective;

    /** {@code blocks} holds the positions of X, S and L. */
    public LatentFinish(Standardised data, List<Integer> blocks, SolveContext context) {
        this.data = data;
        this.blocks = blocks;
        this.context = context;
        tiles = new Tiles(context);

        pattern = Pattern.diagonal(data.n);
        s = Vectors.of(data.n, j -> 1 / (Packed.get(data.c, j, j) + Packed.get(data.w, j, j)));
    }

    /**
     * Writes a cold start, before any step: the best diagonal S without factors, the best L for it, and their
     * multiplier within the weights. Returns columns that span L.
     */
    public double[][] coldStart(PointParts parts) {
        return EigenWorkspace.borrow(context, data.n, workspace -> {
            factors().seed(new double[0][]);
            evaluate(s, FIRST_GAIN, workspace);
            Matrix inverse = workspace.square(0);
            tiles.forEach(data.n, (from, to) -> pattern.write(Vectors.of(data.n, j -> 1 / s[j]), inverse, from, to));
            double[][] columns = write(parts, workspace).toColumns();
            data.clip(parts.part(3), context);
            return columns;
        });
    }

    @Override
    public boolean start(Iterate iterate) {
        DoubleBuffer sparse = iterate.block(blocks.get(1));
        pattern = Pattern.of(data.n, k -> sparse.get(k) != 0, context);
        if (cost() > 1 || pattern.size() > DENSEST * data.n * data.n) {
            return false;
        }
        s = pattern.pick(sparse::get, context);
        factors().seed(LowRank.factor(iterate.block(blocks.get(2)), data.n));
        patience = new Patience(PATIENCE);
        model = null;
        return true;
    }

    /** They hold a dense matrix, which a warm start that needs no finish does without. */
    private Factors factors() {
        factors = factors == null
                ? new Factors(data, tiles, context.closeAtEnd(tiles.backend().arena()))
                : factors;
        return factors;
    }

    /** That of a product with the Hessian and the preconditioner, over what it may be. */
    private double cost() {
        double n = data.n;
        return (3 * n * pattern.size() + 4 * pattern.sumOfDegrees(2)) / (n * n * (n / 8 + OVERHEAD));
    }

    @Override
    public OptionalDouble step(PointParts parts) {
        return EigenWorkspace.borrow(context, data.n, workspace -> {
            if (model == null) {
                objective = evaluate(s, FIRST_GAIN, workspace);
                if (!Double.isFinite(objective)) {
                    return OptionalDouble.empty();
                }
                linearise(parts, workspace);
            }
            if (patience.exhausted() || cost() > LEEWAY || !search(Objects.requireNonNull(model), workspace)) {
                return OptionalDouble.empty();
            }
            return OptionalDouble.of(linearise(parts, workspace));
        });
    }

    /** Moves to a point with a lower objective, if the step or a part of it leads to one. */
    private boolean search(NewtonStep step, EigenWorkspace workspace) {
        Optional<double[]> found =
                step.solve(Math.max(FINEST, Math.min(ROUGHEST, 2 * step.error() / Math.sqrt(data.n))));
        for (int halvings = 0; found.isPresent() && halvings <= MOST_HALVINGS; halvings++) {
            double[] trial = found.get();
            double value = evaluate(trial, GAIN, workspace);
            if (value <= objective + ROUNDING * (data.n + Math.abs(objective))) {
                objective = value;
                s = trial;
                return true;
            }
            Arrays.setAll(trial, e -> (trial[e] + s[e]) / 2);
        }
        return false;
    }

    /** The objective at an S on the pattern, whose Cholesky factor is left in square 0. */
    private double evaluate(double[] sparse, double gain, EigenWorkspace workspace) {
        Matrix root = workspace.square(0);
        tiles.forEach(data.n, (from, to) -> pattern.write(sparse, root, from, to));
        if (!tiles.triangles().cholesky(root)) {
            return Double.POSITIVE_INFINITY;
        }
        factors().fit(pattern, sparse, gain, workspace);
        double[] c = pattern.pick(k -> data.c[k], context);
        double[] w = pattern.pick(k -> data.w[k], context);
        double linear = Vectors.sum(Vectors.of(c.length, e -> c[e] * sparse[e] + w[e] * Math.abs(sparse[e])));
        return linear - Determinants.ofRoot(root) - factors().saving();
    }

    /** Writes the point that was evaluated last, states the model there, and returns the dual residual. */
    private double linearise(PointParts parts, EigenWorkspace workspace) {
        new Squares(tiles).invert(workspace.square(0), workspace.square(1));
        write(parts, workspace);
        double[] sparse = parts.part(blocks.get(1));
        double[] z = parts.part(3);
        hessian = hessian == null ? new Hessian(data.n, context) : hessian;
        hessian.moveTo(factors(), meanZ(sparse), workspace);
        pattern = Pattern.of(data.n, k -> sparse[k] != 0 || Math.abs(z[k]) > data.w[k], context);
        s = pattern.pick(k -> sparse[k], context);
        model = new NewtonStep(
                pattern, s, pattern.pick(k -> data.w[k], context), pattern.pick(k -> z[k], context), hessian, context);
        patience.note(model.error());
        return model.error();
    }

    /** The mean of 1 - theta over the eigenvalues that are no factors. All of them add up to the trace of A S. */
    private double meanZ(double[] sparse) {
        double trace = Vectors.dot(pattern.pick(k -> data.c[k], context), s, s.length)
                - Vectors.sum(Vectors.of(data.n, j -> data.mu[j] * Packed.get(sparse, j, j)));
        double[] theta = factors().theta();
        return Math.max(ROUNDING, 1 - (trace - Vectors.sum(theta)) / Math.max(1, data.n - theta.length));
    }

    /** Needs the inverse of S in square 0, and leaves that of X there. Returns the factor of L. */
    private Matrix write(PointParts parts, EigenWorkspace workspace) {
        double[] x = parts.part(blocks.get(0));
        double[] sparse = parts.part(blocks.get(1));
        double[] l = parts.part(blocks.get(2));
        factors().multiplier(workspace, parts.part(3));
        Matrix factor = factors().lowRank(pattern, s, workspace, l);
        Stripes.forEach(context, x.length, (from, to) -> Arrays.fill(sparse, from, to, 0));
        pattern.put(s, sparse);
        Stripes.forEach(context, x.length, (from, to) -> Vectors.subtract(sparse, l, x, from, to));
        return factor;
    }
}
