package io.gsadmm.model.graphical.internal;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Op;
import io.gsadmm.internal.algebra.spectral.EigenWorkspace;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.model.graphical.internal.tracking.Tiles;
import java.util.Arrays;
import java.util.List;

/**
 * A lower bound for the latent graphical lasso. Every Z with {@code |Z_ij| <= W_ij} and {@code Z <= diag(mu)} gives the
 * bound n + logdet(C - Z).
 *
 * <p>A multiplier that is merely clipped and shrunk into that set loses in proportion to its error. One that also meets
 * the complementarity conditions, Z_ij = -W_ij sign(S_ij) and (diag(mu) - Z) L = 0, loses only the square. So the first
 * is imposed, and the second is approached by alternating projections. A Cholesky factorisation proves the result
 * feasible. The work is on Z_ij / sqrt(mu_i mu_j), whose largest eigenvalue must be at most 1.
 */
final class DualPoint {

    private static final int MOST_SWEEPS = 15;

    /** Multiples of the projection, taken in turn: a long step for the slow modes, between two that damp the fast. */
    private static final List<Double> STEPS = List.of(1.1, 4.0, 1.1);

    /** A cycle of steps that leaves more of the error than this is the last. */
    private static final double STALLED = 0.7;

    /** With trace weights further apart, the projections can do more harm than good, so clipping alone is tried too. */
    private static final double UNEVEN = 300;

    private final Standardised data;
    private final boolean uneven;
    private final Tiles tiles;
    private final DenseBackend backend;
    private final double[] whiten;
    private final double tolerance;
    private final double slack;

    DualPoint(Standardised data, Tiles tiles, double tolerance) {
        this.data = data;
        this.tiles = tiles;
        backend = tiles.backend();
        whiten = new double[data.n];
        Arrays.setAll(whiten, i -> 1 / Math.sqrt(data.mu[i]));
        uneven = Arrays.stream(data.mu).max().orElseThrow()
                > UNEVEN * Arrays.stream(data.mu).min().orElseThrow();
        this.tolerance = tolerance;
        slack = tolerance / 20;
    }

    /** Overwrites the multiplier z with the dual point, for the S and the factor columns of L that go with it. */
    double bound(double[] s, double[][] factor, double[] z, EigenWorkspace workspace) {
        double plain = uneven ? clipped(z, workspace) : Double.NEGATIVE_INFINITY;
        tiles.forEach(data.n, (from, to) -> impose(s, z, Packed.index(0, from), Packed.index(0, to)));
        return Math.max(plain, shrunk(z, factor.length == 0 ? 1 : repair(s, factor, z, workspace), workspace));
    }

    private double clipped(double[] z, EigenWorkspace workspace) {
        data.clip(z, tiles.workers());
        load(z, 1, workspace.square(0));
        return shrunk(z, 1 - workspace.decompose(workspace.square(0))[0] + slack, workspace);
    }

    /** The bound from Z over the first of some rising numbers that is proved to exceed its largest eigenvalue. */
    private double shrunk(double[] z, double estimate, EigenWorkspace workspace) {
        double scale = Math.max(1, estimate);
        double raise = Math.max(slack, scale - 1);
        for (double growth = 2; !atMost(scale, z, workspace.square(0)); growth *= 2) {
            scale += raise;
            raise *= growth;
            if (!Double.isFinite(scale)) {
                return Double.NEGATIVE_INFINITY;
            }
        }
        return data.n + tiles.triangles().logDeterminant(data.c, -1 / scale, z, workspace.square(0));
    }

    private void impose(double[] s, double[] z, int from, int to) {
        double[] w = data.w;
        for (int k = from; k < to; k++) {
            z[k] = s[k] == 0 ? clip(z[k], w[k]) : Math.copySign(w[k], -s[k]);
        }
    }

    private static double clip(double value, double bound) {
        return value > bound ? bound : Math.max(value, -bound);
    }

    /** Whether {@code Z < scale diag(mu)}. */
    private boolean atMost(double scale, double[] z, Matrix square) {
        load(z, scale, square);
        return tiles.triangles().cholesky(square);
    }

    /** Writes scale I minus the whitened Z. */
    private void load(double[] z, double scale, Matrix square) {
        tiles.fill(
                (j, column) -> {
                    Packed.wholeColumn(z, j, column);
                    multiply(column, whiten, -whiten[j], data.n);
                    column[j] += scale;
                },
                square);
    }

    private static void multiply(double[] column, double[] by, double factor, int count) {
        for (int i = 0; i < count; i++) {
            column[i] *= factor * by[i];
        }
    }

    /** Moves the entries of Z where S is 0, and returns an estimate, from above, of the largest eigenvalue. */
    private double repair(double[] s, double[][] factor, double[] z, EigenWorkspace workspace) {
        int rank = factor.length;
        Matrix square = workspace.square(0);
        Matrix u = workspace.square(1).columns(0, rank);
        Matrix residual = workspace.square(2).columns(0, rank);
        Matrix core = workspace.square(3).view(0, 0, rank, rank);
        basis(factor, residual, core, u, workspace);
        // A sweep costs 2 rank / n matrix products, so a high rank can afford few.
        int sweeps = Math.min(MOST_SWEEPS, 3 * data.n / (2 * rank));
        double before = Double.POSITIVE_INFINITY;
        for (int sweep = 0; ; sweep++) {
            load(z, 1, square);
            tiles.transposeTimes(1, square, u, 0, residual);
            tiles.transposeTimes(1, u, residual, 0, core);
            double inside = squares(core);
            double outside = Math.max(0, squares(residual) - inside);
            double error = Math.sqrt(inside) + outside;
            boolean cycleEnded = sweep % STEPS.size() == 0;
            if (sweep == sweeps || error < tolerance || (cycleEnded && !(error < STALLED * before))) {
                return 1 - workspace.decompose(core)[0] + outside + slack;
            }
            before = cycleEnded ? error : before;
            // The projection onto Z U = U adds R U' + U R', for R = (I - U U' / 2) (I - Z) U.
            backend.multiply(-0.5, u, Op.PLAIN, core, Op.PLAIN, 1, residual);
            project(residual, u, STEPS.get(sweep % STEPS.size()), s, z, square);
        }
    }

    private void project(Matrix residual, Matrix u, double step, double[] s, double[] z, Matrix square) {
        tiles.forEach(data.n, (from, to) -> {
            tiles.upperTile(residual, u, 0, square, from, to);
            tiles.upperTile(u, residual, 1, square, from, to);
            double[] column = new double[to];
            for (int j = from; j < to; j++) {
                square.read(j, j, column, 0);
                move(column, j, step, s, z);
            }
        });
    }

    /** Writes an orthonormal basis of the range of the whitened L. */
    private void basis(double[][] factor, Matrix columns, Matrix rotation, Matrix u, EigenWorkspace workspace) {
        double[] column = new double[data.n];
        for (int k = 0; k < factor.length; k++) {
            for (int i = 0; i < column.length; i++) {
                column[i] = factor[k][i] / whiten[i];
            }
            columns.write(k, data.n, column, 0);
            columns.scale(k, 1 / Vectors.norm(column));
        }
        backend.gram(1, columns, Op.TRANSPOSED, 0, rotation);
        double[] values = workspace.decompose(rotation);
        for (int k = 0; k < factor.length; k++) {
            rotation.scale(k, values[k] > 1e-13 ? 1 / Math.sqrt(values[k]) : 0);
        }
        tiles.times(columns, rotation, u);
    }

    private void move(double[] change, int j, double step, double[] s, double[] z) {
        double[] w = data.w;
        int start = Packed.index(0, j);
        double factor = step * Packed.ROOT_2 / whiten[j];
        for (int i = 0; i < j; i++) {
            int k = start + i;
            if (s[k] == 0) {
                z[k] = clip(z[k] + factor * change[i] / whiten[i], w[k]);
            }
        }
    }

    private static double squares(Matrix a) {
        double[] column = new double[a.rows()];
        double sum = 0;
        for (int j = 0; j < a.columns(); j++) {
            a.read(j, column.length, column, 0);
            sum += Vectors.dot(column, column, column.length);
        }
        return sum;
    }
}
