package io.gsadmm.model.graphical.internal;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Arena;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Op;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.internal.tasks.Resources;
import io.gsadmm.model.graphical.internal.tracking.Tiles;

/**
 * Chooses the diagonal D for which D X D has a nearly even diagonal. Unit variances would be simpler, but a variable
 * that the others predict well would then have a huge entry in X, which can cost several times the iterations. X is
 * guessed as the inverse of the covariance with a ridge that stands in for the penalty. Like the problem itself, the
 * result follows any change of units.
 */
public final class Scales {
    /** The ridge, as a multiple of a variable's mean weight in units of correlation. */
    private static final double RIDGE = 4;

    /** Keeps the scales of an unpenalised, nearly singular problem within the reach of the arithmetic. */
    private static final double LEAST_RIDGE = 1e-8;

    private Scales() {}

    /** The diagonal of D. Its geometric mean is that of the standard deviations that the optimum gives. */
    public static double[] of(double[][] covariance, Packed.Entries weights, Workers workers) {
        int n = covariance.length;
        double[] sd = Vectors.of(n, i -> Math.sqrt(covariance[i][i] + weights.at(i, i)));
        Tiles tiles = new Tiles(workers);
        try (Resources resources = new Resources(workers)) {
            Arena arena = resources.closeAtEnd(tiles.backend().arena());
            Matrix root = arena.room(n, n);
            tiles.forEach(n, (from, to) -> {
                double[] column = new double[n];
                for (int j = from; j < to; j++) {
                    ridgedColumn(covariance[j], j, weights, sd, column);
                    root.write(j, j + 1, column, 0);
                }
            });
            if (!tiles.triangles().cholesky(root)) {
                return sd;
            }
            double[] logs = logDiagonalOfInverse(root, tiles, arena);
            double mean = Vectors.sum(logs) / n;
            return Double.isFinite(mean) ? Vectors.of(n, i -> sd[i] * Math.exp((mean - logs[i]) / 2)) : sd;
        }
    }

    private static void ridgedColumn(double[] c, int j, Packed.Entries weights, double[] sd, double[] column) {
        double total = 0;
        for (int i = 0; i < sd.length; i++) {
            double unit = 1 / sd[i] / sd[j];
            column[i] = c[i] * unit;
            if (i != j) {
                double weight = unit * (i < j ? weights.at(i, j) : weights.at(j, i));
                total += weight < 1 ? weight : 1;
            }
        }
        column[j] = 1 + Math.max(LEAST_RIDGE, RIDGE * total / sd.length);
    }

    /** Entry j of the inverse of R'R is the squared length of the solution of R'y = e_j, which is 0 above row j. */
    private static double[] logDiagonalOfInverse(Matrix root, Tiles tiles, Arena arena) {
        int n = root.rows();
        double[] logs = new double[n];
        Matrix solutions = arena.room(n, n);
        tiles.forEach(n, (from, to) -> {
            Matrix y = solutions.view(from, from, n - from, to - from);
            double[] column = new double[n - from];
            y.clear();
            for (int k = 0; k < to - from; k++) {
                y.set(k, k, 1);
            }
            tiles.triangles().solve(root.view(from, from, n - from, n - from), Op.TRANSPOSED, y);
            for (int k = 0; k < to - from; k++) {
                y.read(k, column.length, column, 0);
                logs[from + k] = Math.log(Vectors.dot(column, column, column.length));
            }
        });
        return logs;
    }
}
