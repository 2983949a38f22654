package io.gsadmm.model.graphical.internal.finish;

import io.gsadmm.internal.algebra.NumericalException;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Arena;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Op;
import io.gsadmm.internal.algebra.spectral.EigenWorkspace;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.internal.tasks.Stripes;
import io.gsadmm.model.graphical.internal.Pattern;
import io.gsadmm.model.graphical.internal.Standardised;
import io.gsadmm.model.graphical.internal.tracking.Eigenproblem;
import io.gsadmm.model.graphical.internal.tracking.Ritz;
import io.gsadmm.model.graphical.internal.tracking.Subspace;
import io.gsadmm.model.graphical.internal.tracking.Tiles;
import java.util.Arrays;

/**
 * The best L for a sparse S. With A = C - diag(mu), it comes from the solutions of A S u = theta u with U'SU = I and
 * theta above 1: L = S U diag(1 - 1 / theta) U'S, and the inverse of S - L is that of S plus U diag(theta - 1) U'.
 */
final class Factors {
    /** The whole problem takes a decomposition in double precision, and products and solves as dear as two more. */
    private static final double WHOLE_COST = 3;

    private final Standardised data;
    private final Tiles tiles;
    private final Subspace subspace;
    private final Matrix a;
    private Matrix u;
    private double[] theta = new double[0];

    Factors(Standardised data, Tiles tiles, Arena arena) {
        this.data = data;
        this.tiles = tiles;
        subspace = new Subspace(data.n, 1, WHOLE_COST, tiles, arena);
        a = arena.room(data.n, data.n);
        tiles.fill(
                (j, column) -> {
                    Packed.wholeColumn(data.c, j, column);
                    column[j] -= data.mu[j];
                },
                a);
        u = a.columns(0, 0);
    }

    /** Starts from columns that span the range of a nearby L. */
    void seed(double[][] columns) {
        subspace.seed(columns);
    }

    Matrix a() {
        return a;
    }

    /** It lies in square 2 of the last workspace if it is too wide to be followed. */
    Matrix u() {
        return u;
    }

    /** Ascending, like the columns of U. */
    double[] theta() {
        return theta;
    }

    /** What L takes off the objective. */
    double saving() {
        return Vectors.sum(Vectors.of(theta.length, k -> theta[k] - 1 - Math.log(theta[k])));
    }

    /** Moves to a positive definite S, with {@code gain} as for a {@link Subspace}. It works in squares 1 to 3. */
    void fit(Pattern pattern, double[] s, double gain, EigenWorkspace workspace) {
        Eigenproblem problem = new Eigenproblem(a, (y, room) -> times(pattern, s, y, room), tiles);
        if (subspace.follow(problem, gain, workspace)) {
            keep(subspace.vectors(), subspace.values());
            return;
        }
        Matrix h = workspace.square(1);
        Matrix g = workspace.square(2);
        Matrix spare = workspace.square(3);
        tiles.forEach(data.n, (from, to) -> pattern.write(s, g, from, to));
        tiles.times(a, g, spare);
        tiles.times(g, spare, h);
        double[] values = Ritz.solve(tiles.backend(), workspace, h, g, spare)
                .orElseThrow(() -> new NumericalException("S is not positive definite"));
        subspace.set(g, values);
        keep(g, values);
    }

    private void keep(Matrix vectors, double[] values) {
        int first = values.length;
        while (first > 0 && values[first - 1] > 1) {
            first--;
        }
        theta = Arrays.copyOfRange(values, first, values.length);
        u = vectors.columns(first, values.length);
    }

    private Matrix times(Pattern pattern, double[] s, Matrix y, Matrix out) {
        Stripes.forEach(tiles.workers(), y.columns(), 1 + Stripes.WORK / pattern.size(), (from, to) -> {
            double[] column = new double[data.n];
            double[] image = new double[data.n];
            for (int k = from; k < to; k++) {
                y.read(k, data.n, column, 0);
                pattern.multiply(s, column, image);
                out.write(k, data.n, image, 0);
            }
        });
        return out;
    }

    /** Writes the packed L, by way of squares 1 and 3, and returns its factor, which lies in the latter. */
    Matrix lowRank(Pattern pattern, double[] s, EigenWorkspace workspace, double[] l) {
        Matrix factor = times(pattern, s, u, workspace.square(3).columns(0, theta.length));
        for (int k = 0; k < theta.length; k++) {
            factor.scale(k, Math.sqrt(1 - 1 / theta[k]));
        }
        tiles.packProduct(factor, factor, workspace.square(1), l);
        return factor;
    }

    /**
     * Turns the inverse of S, in square 0, into the inverse W of S - L, and writes the packed C - W. Spoils square 3.
     */
    void multiplier(EigenWorkspace workspace, double[] z) {
        Matrix scaled = workspace.square(3).columns(0, theta.length);
        scaled.copyFrom(u);
        for (int k = 0; k < theta.length; k++) {
            scaled.scale(k, theta[k] - 1);
        }
        Matrix w = workspace.square(0);
        tiles.forEach(data.n, (from, to) -> {
            tiles.backend().multiply(1, scaled, Op.PLAIN, u.rows(from, to), Op.TRANSPOSED, 1, w.columns(from, to));
            Packed.store(w, from, to, z);
            Vectors.subtract(data.c, z, z, Packed.index(0, from), Packed.index(0, to));
        });
    }
}
