package io.gsadmm.model.graphical.internal.tracking;

import io.gsadmm.ConvexFunction;
import io.gsadmm.SolveContext;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Op;
import io.gsadmm.internal.algebra.dense.Precision;
import io.gsadmm.internal.algebra.spectral.EigenWorkspace;
import io.gsadmm.internal.algebra.spectral.Packed;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The weighted trace on the positive semidefinite cone, for one block of one solve, with an inexact prox that follows a
 * converging sequence. The prox keeps the positive part of B = V - step diag(weights). Where that is cheaper than a
 * whole decomposition, it is found by iterating on the last call's {@link Subspace}, which cuts the error by a fixed
 * factor in each call.
 */
public final class TrackedLowRank implements ConvexFunction {
    /** Calls between proofs that no positive eigenvalue lies outside the subspace. */
    private static final int PROOF_INTERVAL = 16;

    /** The filter may stretch one vector this much more than another before they lose their independence. */
    private static final double MOST_GROWTH = 1e7;

    private final int n;
    private final double[] weights;
    private final double sensitivity;
    private final SolveContext context;
    private final Tiles tiles;
    private final Rounding rounding;
    private final Subspace subspace;
    private @Nullable Filter filter;
    private double plannedCost;
    private double overrun;
    private int followed;

    /** An error in L, times {@code sensitivity}, bounds the relative error that it causes in S - L. */
    public TrackedLowRank(double[] weights, double sensitivity, double tolerance, SolveContext context) {
        n = weights.length;
        this.weights = weights;
        this.sensitivity = sensitivity;
        this.context = context;
        tiles = new Tiles(context);
        rounding = new Rounding(tolerance);
        subspace = new Subspace(n, tiles, context.closeAtEnd(tiles.backend().arena()));
    }

    /** The engine evaluates a function only at what its prox returned, which lies in the cone. */
    @Override
    public double value(double[] x) {
        double trace = 0;
        for (int i = 0; i < n; i++) {
            trace += weights[i] * Packed.get(x, i, i);
        }
        return trace;
    }

    @Override
    public void prox(double[] v, double step, double[] out) {
        context.withScratch(new EigenWorkspace.Kind(context.backend(), n), workspace -> {
            Matrix factor = filter != null && follow(filter, workspace, v, step)
                    ? positivePart(subspace.vectors(), subspace.values(), 0, workspace.square(1))
                    : decompose(workspace, v, step);
            tiles.packProduct(factor, factor, workspace.square(0), out);
        });
    }

    private void load(double[] v, double step, double shift, Matrix into) {
        tiles.fill(
                (j, column) -> {
                    Packed.wholeColumn(v, j, column);
                    column[j] -= step * weights[j] + shift;
                },
                into);
    }

    private boolean follow(Filter used, EigenWorkspace workspace, double[] v, double step) {
        // A filter that has grown dear is kept until it has cost a decomposition more than was planned.
        overrun += Math.max(0, used.cost(n) - plannedCost);
        double centre = step * used.centre();
        double radius = step * used.radius();
        int degree = (int) Math.max(1, Math.ceil(used.degree()));
        double top = Math.max(1, (subspace.values()[used.width() - 1] - centre) / radius);
        if (!(overrun < Filter.costOfDecomposition(n) && degree * Filter.acosh(top) < Math.log(MOST_GROWTH))) {
            return false;
        }
        load(v, step, centre, workspace.square(0));
        if (!subspace.follow(workspace, centre, radius, degree)) {
            return false;
        }
        double[] values = subspace.values();
        filter = used.withCut(values[0] / step);
        // A value in the lower half of the damped range means that the spectrum has spread below it.
        return values[1] < 0
                && values[0] > centre
                && (++followed % PROOF_INTERVAL != 0 || noneMissed(workspace, v, step));
    }

    /** With U and theta the subspace's pairs, U (theta - theta_0) U' - B is positive definite if none is missed. */
    private boolean noneMissed(EigenWorkspace workspace, double[] v, double step) {
        Matrix factor = positivePart(subspace.vectors(), subspace.values(), subspace.values()[0], workspace.square(1));
        load(v, step, 0, workspace.square(0));
        tiles.backend().gram(1, factor, Op.PLAIN, -1, workspace.square(0));
        return tiles.cholesky(workspace.square(0));
    }

    /** Returns the factor of L from a whole decomposition, and plans the filter for the calls to come. */
    private Matrix decompose(EigenWorkspace exact, double[] v, double step) {
        Matrix[] factor = new Matrix[1];
        double[] norm = new double[1];
        Consumer<EigenWorkspace> work = workspace -> {
            Matrix vectors = workspace.square(0);
            load(v, step, 0, vectors);
            double[] values = workspace.decompose(vectors);
            norm[0] = Math.max(-values[0], values[n - 1]);
            plan(vectors, values, step);
            factor[0] = positivePart(vectors, values, 0, exact.square(1));
        };
        rounding.run(
                precision -> {
                    if (precision == Precision.SINGLE) {
                        context.withScratch(new EigenWorkspace.Kind(context.backend(), n, precision), work);
                    } else {
                        work.accept(exact);
                    }
                    return sensitivity * norm[0];
                },
                0);
        return factor[0];
    }

    private void plan(Matrix vectors, double[] values, double step) {
        filter = Filter.cheapest(values, step)
                .filter(best -> best.cost(n) < Filter.costOfDecomposition(n))
                .orElse(null);
        if (filter != null) {
            subspace.set(vectors, values, filter.width());
            plannedCost = filter.cost(n);
            overrun = 0;
        }
    }

    /** The columns u sqrt(theta - floor), for each theta above the floor, at the start of {@code into}. */
    private Matrix positivePart(Matrix vectors, double[] values, double floor, Matrix into) {
        double[] column = new double[n];
        int rank = 0;
        for (int j = values.length - 1; j >= 0 && values[j] > floor; j--) {
            vectors.read(j, n, column, 0);
            into.write(rank, n, column, 0);
            into.scale(rank++, Math.sqrt(values[j] - floor));
        }
        return into.columns(0, rank);
    }
}
