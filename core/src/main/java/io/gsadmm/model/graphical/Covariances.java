package io.gsadmm.model.graphical;

import io.gsadmm.Backend;
import io.gsadmm.internal.backend.Backends;
import io.gsadmm.internal.dense.Arena;
import io.gsadmm.internal.dense.DenseBackend;
import io.gsadmm.internal.dense.Matrix;
import io.gsadmm.internal.dense.Op;
import io.gsadmm.internal.util.Copies;
import io.gsadmm.internal.util.Require;
import io.gsadmm.internal.util.Vectors;
import java.util.Arrays;

/** Covariance and correlation matrices from samples. */
public final class Covariances {
    /** Entries may differ from their mirror image by this much, in units of correlation, as rounded ones do. */
    private static final double ASYMMETRY = 1e-5;

    private Covariances() {}

    /**
     * Computes the matrix that the models are fitted to.
     *
     * @param samples one observation a row, at least two
     * @param scale which matrix
     * @return a symmetric matrix with a row for each column of the samples
     * @throws IllegalArgumentException if the samples are ragged or not finite, or a constant column has no correlation
     */
    public static double[][] ofSamples(double[][] samples, Scale scale) {
        Require.atLeast("the number of samples", Require.matrix("samples", samples).length, 2);
        int n = samples[0].length;
        double[][] c = new double[n][n];
        DenseBackend backend = Backends.of(Backend.AUTO);
        try (Arena arena = backend.arena()) {
            Matrix centred = arena.matrix(samples.length, n);
            double[] column = new double[samples.length];
            for (int j = 0; j < n; j++) {
                int at = j;
                Arrays.setAll(column, i -> samples[i][at] - samples[0][at]);
                double mean = Vectors.sum(column) / column.length;
                Arrays.setAll(column, i -> column[i] - mean);
                centred.write(j, column.length, column, 0);
            }
            Matrix products = arena.matrix(n, n);
            backend.gram(1.0 / (samples.length - 1), centred, Op.TRANSPOSED, 0, products);
            for (int j = 0; j < n; j++) {
                products.read(j, j + 1, c[j], 0);
                for (int i = 0; i < j; i++) {
                    c[i][j] = c[j][i];
                }
            }
        }
        return scale == Scale.CORRELATION ? toCorrelation(c) : c;
    }

    /**
     * Scales a covariance to a unit diagonal.
     *
     * @param covariance a symmetric matrix
     * @return the correlation matrix
     * @throws IllegalArgumentException if a variance is not positive
     */
    public static double[][] toCorrelation(double[][] covariance) {
        double[][] c = symmetric("covariance", covariance);
        double[] sd = new double[c.length];
        Arrays.setAll(sd, i -> Math.sqrt(Require.positive("the variance of variable " + i, c[i][i])));
        for (int i = 0; i < c.length; i++) {
            for (int j = 0; j < c.length; j++) {
                c[i][j] = i == j ? 1 : c[i][j] / (sd[i] * sd[j]);
            }
        }
        return c;
    }

    /** An exactly symmetric copy of a matrix that is symmetric up to rounding. */
    static double[][] symmetric(String name, double[][] matrix) {
        int n = Require.matrix(name, matrix).length;
        Require.that(matrix[0].length == n, "%s must be square, but is %d x %d", name, n, matrix[0].length);
        double[] sd = new double[n];
        Arrays.setAll(sd, i -> Math.sqrt(Math.abs(matrix[i][i])));
        double[][] copy = Copies.of(matrix);
        for (int j = 0; j < n; j++) {
            symmetriseRow(name, copy, sd, j);
        }
        return copy;
    }

    private static void symmetriseRow(String name, double[][] a, double[] sd, int j) {
        for (int i = 0; i < j; i++) {
            double upper = a[i][j];
            double lower = a[j][i];
            if (upper != lower) {
                if (Math.abs(upper - lower) > ASYMMETRY * Math.max(sd[i] * sd[j], Math.abs(upper))) {
                    throw Require.refusal(
                            "%s is not symmetric: entry [%d][%d] is %s, but [%d][%d] is %s",
                            name, i, j, upper, j, i, lower);
                }
                a[i][j] = upper / 2 + lower / 2;
                a[j][i] = a[i][j];
            }
        }
    }
}
