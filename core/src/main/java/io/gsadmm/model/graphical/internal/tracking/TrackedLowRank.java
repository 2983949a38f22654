package io.gsadmm.model.graphical.internal.tracking;

import io.gsadmm.ConvexFunction;
import io.gsadmm.SolveContext;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Precision;
import io.gsadmm.internal.algebra.spectral.EigenWorkspace;
import io.gsadmm.internal.algebra.spectral.Packed;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The weighted trace on the positive semidefinite cone, for one block of one solve, with an inexact prox that follows a
 * converging sequence. The prox keeps the positive part of B = V - step diag(weights). Where that is cheaper than a
 * whole decomposition, it is found by iterating on the last call's {@link Subspace}, which cuts the error by a fixed
 * factor in each call.
 */
public final class TrackedLowRank implements ConvexFunction {
    /** Calls between proofs that no positive eigenvalue lies outside the subspace. */
    private static final int PROOF_INTERVAL = 16;

    private final int n;
    private final double[] weights;
    private final double sensitivity;
    private final SolveContext context;
    private final Tiles tiles;
    private final Rounding rounding;
    private final Subspace subspace;
    private final Supplier<double[][]> seed;
    private double lastStep;
    private int followed;

    /**
     * An error in L, times {@code sensitivity}, bounds the relative error that it causes in S - L. The columns of
     * {@code seed} span the range of the L that the solve starts from.
     */
    public TrackedLowRank(
            double[] weights, double sensitivity, double tolerance, Supplier<double[][]> seed, SolveContext context) {
        n = weights.length;
        this.weights = weights;
        this.sensitivity = sensitivity;
        this.context = context;
        tiles = new Tiles(context);
        rounding = new Rounding(tolerance);
        subspace =
                new Subspace(n, 0, 1, tiles, context.closeAtEnd(tiles.backend().arena()));
        this.seed = seed;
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
            Matrix factor = follow(workspace, v, step)
                    ? positivePart(subspace.vectors(), subspace.values(), 0, workspace.square(1))
                    : decompose(workspace, v, step);
            tiles.packProduct(factor, factor, workspace.square(0), out);
        });
    }

    private void load(double[] v, double step, Matrix into) {
        tiles.fill(
                (j, column) -> {
                    Packed.wholeColumn(v, j, column);
                    column[j] -= step * weights[j];
                },
                into);
    }

    private boolean follow(EigenWorkspace workspace, double[] v, double step) {
        if (lastStep == 0) {
            subspace.seed(seed.get());
        } else {
            subspace.stretch(step / lastStep);
        }
        lastStep = step;
        if (subspace.vectors().columns() == 0) {
            return false;
        }
        load(v, step, workspace.square(0));
        return subspace.follow(new Eigenproblem(workspace.square(0), tiles), Filter.GAIN, workspace)
                && (++followed % PROOF_INTERVAL != 0 || noneMissed(workspace));
    }

    /** With U and theta the subspace's pairs, U (theta - theta_0) U' - B is positive definite if none is missed. */
    private boolean noneMissed(EigenWorkspace workspace) {
        double[] values = subspace.values();
        Matrix factor = positivePart(subspace.vectors(), values, values[0], workspace.square(1));
        Matrix b = workspace.square(0);
        tiles.forEach(n, (from, to) -> tiles.upperTile(factor, factor, -1, b, from, to));
        return tiles.triangles().cholesky(b);
    }

    /** Returns the factor of L from a whole decomposition, and plans the filter for the calls to come. */
    private Matrix decompose(EigenWorkspace exact, double[] v, double step) {
        Matrix[] factor = new Matrix[1];
        double[] norm = new double[1];
        Consumer<EigenWorkspace> work = workspace -> {
            Matrix vectors = workspace.square(0);
            load(v, step, vectors);
            double[] values = workspace.decompose(vectors);
            norm[0] = Math.max(-values[0], values[n - 1]);
            subspace.set(vectors, values);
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
