package io.gsadmm.model.graphical.internal.tracking;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Arena;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Op;
import io.gsadmm.internal.algebra.dense.Precision;
import io.gsadmm.internal.algebra.spectral.EigenWorkspace;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.internal.function.SpectralFunction;
import java.util.Arrays;

/**
 * The prox of -logdet, X = g(M) with X - t / X = M, from the eigenvectors Q of an earlier M.
 *
 * <p>If E = Q'MQ is nearly diagonal, then to first order Q'XQ has the diagonal x_i = g(E_ii) and the other entries E_ij
 * x_i x_j / (x_i x_j + t) (Daleckii and Krein). That takes three matrix products, which threads can share. With N the
 * off-diagonal part divided by sqrt(x_i x_j), the relative error is about N^2.
 */
final class Eigenbasis implements AutoCloseable {
    /** The columns of E, spread over the spectrum, that predict the error before the products are paid for. */
    private static final int PROBES = 10;

    private final int n;
    private final Tiles tiles;
    private final DenseBackend backend;
    private final Arena arena;
    private final Matrix q;
    private final Matrix probes;
    private final double[] x;

    /** The probed columns of N at the last call, with log x_j on the diagonal. */
    private final double[][] marks;

    /** How far X has moved since the last call, and the error of an update: relative, and root mean square. */
    record Forecast(double step, double error) {}

    Eigenbasis(int n, Precision precision, Tiles tiles) {
        this.n = n;
        this.tiles = tiles;
        backend = tiles.backend();
        arena = backend.arena();
        q = arena.matrix(n, n, precision);
        probes = arena.matrix(n, PROBES, precision);
        x = new double[n];
        marks = new double[PROBES][n];
    }

    /** Decomposes the M in square 0, and writes X. Returns its relative error for a unit roundoff. */
    double decompose(EigenWorkspace workspace, double t, double[] out) {
        q.copyFrom(workspace.square(0));
        double[] m = workspace.decompose(q);
        double norm = Math.max(-m[0], m[n - 1]);
        double sensitivity = 0;
        for (int i = 0; i < n; i++) {
            x[i] = SpectralFunction.logDetRoot(m[i], t);
            sensitivity = Math.max(sensitivity, x[i] / (x[i] * x[i] + t));
        }
        for (int k = 0; k < PROBES; k++) {
            probes.columns(k, k + 1).copyFrom(q.columns(probed(k), probed(k) + 1));
            Arrays.fill(marks[k], 0);
            marks[k][probed(k)] = Math.log(x[probed(k)]);
        }
        Matrix scaled = workspace.square(1);
        tiles.forEach(n, (from, to) -> {
            scaled.columns(from, to).copyFrom(q.columns(from, to));
            for (int j = from; j < to; j++) {
                scaled.scale(j, x[j]);
            }
        });
        tiles.packProduct(scaled, q, workspace.square(0), out);
        return x[n - 1] / x[0] + norm * sensitivity;
    }

    /** The largest eigenvalue of the last X. */
    double largest() {
        return x[n - 1];
    }

    private int probed(int k) {
        return (int) ((long) k * (n - 1) / (PROBES - 1));
    }

    /** Looks at a few columns of E, for the M in square 0. */
    Forecast forecast(EigenWorkspace workspace, double t) {
        Matrix product = workspace.square(1).columns(0, PROBES);
        Matrix e = workspace.square(2).columns(0, PROBES);
        tiles.transposeTimes(1, workspace.square(0), probes, 0, product);
        tiles.transposeTimes(1, q, product, 0, e);
        double[] column = new double[n];
        double steps = 0;
        double errors = 0;
        for (int k = 0; k < PROBES; k++) {
            int j = probed(k);
            e.read(k, n, column, 0);
            double xj = SpectralFunction.logDetRoot(column[j], t);
            column[j] = 0;
            relative(column, xj, t);
            double squares = Vectors.dot(column, column, n);
            errors += squares * squares;
            column[j] = Math.log(xj);
            steps += Vectors.squaredDistance(column, marks[k], 0, n);
            System.arraycopy(column, 0, marks[k], 0, n);
        }
        return new Forecast(Math.sqrt(steps / PROBES), Math.sqrt(errors / PROBES));
    }

    private void relative(double[] column, double xj, double t) {
        for (int i = 0; i < column.length; i++) {
            column[i] *= Math.sqrt(x[i] * xj) / (x[i] * xj + t);
        }
    }

    /** Writes the first-order X for the M in square 0, unless all of E shows an error above {@code allowed}. */
    boolean update(EigenWorkspace workspace, double t, double allowed, double[] out) {
        Matrix m = workspace.square(0);
        Matrix y = workspace.square(1);
        Matrix e = workspace.square(2);
        tiles.forEach(n, (from, to) -> {
            backend.multiply(1, m, Op.PLAIN, q.columns(from, to), Op.PLAIN, 0, y.columns(from, to));
            backend.multiply(
                    1,
                    q.columns(0, to),
                    Op.TRANSPOSED,
                    y.columns(from, to),
                    Op.PLAIN,
                    0,
                    e.view(0, from, to, to - from));
            for (int j = from; j < to; j++) {
                x[j] = SpectralFunction.logDetRoot(e.get(j, j), t);
            }
        });
        // Q'XQ = H + H' for a triangular H, so X = Y Q' + Q Y' with Y = Q H.
        double squares = tiles.sum(n, (from, to) -> {
            double sum = toTriangle(e, t, from, to);
            backend.multiply(
                    1, q.columns(0, to), Op.PLAIN, e.view(0, from, to, to - from), Op.PLAIN, 0, y.columns(from, to));
            return sum;
        });
        if (!(2 * squares / n <= allowed)) {
            return false;
        }
        tiles.forEach(n, (from, to) -> {
            tiles.upperTile(y, q, 0, m, from, to);
            tiles.upperTile(q, y, 1, m, from, to);
            Packed.store(m, from, to, out);
        });
        return true;
    }

    /** Turns columns of E into those of H, and returns the sum of the squares of N above the diagonal. */
    private double toTriangle(Matrix e, double t, int from, int to) {
        double[] column = new double[to];
        double[] damped = new double[to];
        double squares = 0;
        for (int j = from; j < to; j++) {
            e.read(j, j, column, 0);
            damp(column, damped, x, x[j], t, j);
            squares += Vectors.dot(column, damped, j);
            column[j] = x[j] / 2;
            e.write(j, to, column, 0);
        }
        return squares;
    }

    private static void damp(double[] column, double[] damped, double[] x, double xj, double t, int count) {
        for (int i = 0; i < count; i++) {
            double product = x[i] * xj;
            double entry = column[i] / (product + t);
            damped[i] = entry;
            column[i] = entry * product;
        }
    }

    @Override
    public void close() {
        arena.close();
    }
}
