package io.gsadmm.model.graphical;

import io.gsadmm.Backend;
import io.gsadmm.internal.algebra.dense.Arena;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Op;
import io.gsadmm.internal.arguments.Require;
import java.util.Arrays;

/** Sums over the rows in which both of two variables are present. NaN is a missing value. */
final class Pairwise {
    /** A variance this small, relative to the mean square that it is computed from, is rounding. */
    private static final double ROUNDING = 1e-13;

    private final int n;
    private final double[][] counts;
    private final double[][] products;
    /** Entry (i, j) sums variable i over the rows that also have j. */
    private final double[][] sums;

    private final double[][] squares;

    Pairwise(double[][] samples, Backend id) {
        n = width(samples);
        Require.memory("the covariance of " + n + " variables", 8.0 * n * (6.0 * n + 4.0 * samples.length));
        DenseBackend backend = Backends.of(id);
        try (Arena arena = backend.arena()) {
            Matrix present = arena.matrix(samples.length, n);
            Matrix centred = arena.matrix(samples.length, n);
            Matrix squared = arena.matrix(samples.length, n);
            for (int j = 0; j < n; j++) {
                double[] column = centredColumn(samples, j);
                write(
                        present,
                        j,
                        Arrays.stream(column).map(x -> Double.isNaN(x) ? 0 : 1).toArray());
                Arrays.setAll(column, i -> Double.isNaN(column[i]) ? 0 : column[i]);
                write(centred, j, column);
                write(squared, j, Arrays.stream(column).map(x -> x * x).toArray());
            }
            Matrix scratch = arena.matrix(n, n);
            counts = innerProducts(backend, present, present, scratch);
            products = innerProducts(backend, centred, centred, scratch);
            sums = innerProducts(backend, centred, present, scratch);
            squares = innerProducts(backend, squared, present, scratch);
        }
    }

    static double[][] matrix(double[][] samples, Scale scale, Variables variables, Backend backend) {
        Pairwise pairs = new Pairwise(samples, backend);
        pairs.requireOverlap(variables);
        double[][] covariance = pairs.matrix(Scale.COVARIANCE);
        Covariances.requireVariances(covariance, scale, variables);
        return scale == Scale.COVARIANCE ? covariance : pairs.matrix(scale);
    }

    /** Checks samples that may have missing values, and returns their number of variables. */
    static int width(double[][] samples) {
        Require.atLeast("the number of samples", samples.length, 2);
        int n = Require.atLeast("the number of variables", samples[0].length, 1);
        for (int i = 0; i < samples.length; i++) {
            if (samples[i].length != n) {
                throw Require.refusal(
                        "samples is ragged: row %d has %d entries, but row 0 has %d", i, samples[i].length, n);
            }
            for (int j = 0; j < n; j++) {
                if (Double.isInfinite(samples[i][j])) {
                    throw Require.refusal("samples[%d][%d] must be finite or NaN, but is %s", i, j, samples[i][j]);
                }
            }
        }
        return n;
    }

    /** Taking out a first value before the mean leaves a constant column exactly 0. */
    private static double[] centredColumn(double[][] samples, int j) {
        double[] column = Arrays.stream(samples).mapToDouble(row -> row[j]).toArray();
        double first =
                Arrays.stream(column).filter(Double::isFinite).findFirst().orElse(0);
        double mean = Arrays.stream(column)
                .filter(Double::isFinite)
                .map(x -> x - first)
                .average()
                .orElse(0);
        Arrays.setAll(column, i -> column[i] - first - mean);
        return column;
    }

    private static void write(Matrix matrix, int j, double[] column) {
        matrix.write(j, column.length, column, 0);
    }

    /** Entry (i, j) is column i of a times column j of b. */
    private double[][] innerProducts(DenseBackend backend, Matrix a, Matrix b, Matrix scratch) {
        backend.multiply(1, b, Op.TRANSPOSED, a, Op.PLAIN, 0, scratch);
        double[][] result = new double[n][n];
        for (int i = 0; i < n; i++) {
            scratch.read(i, n, result[i], 0);
        }
        return result;
    }

    private void requireOverlap(Variables variables) {
        for (int i = 0; i < n; i++) {
            if (counts[i][i] < 2) {
                throw Require.refusal("variable %s has fewer than two values; leave it out", variables.name(i));
            }
            for (int j = 0; j < i; j++) {
                if (counts[i][j] < 2) {
                    throw Require.refusal(
                            "variables %s and %s are both present in fewer than two rows; leave one out",
                            variables.name(j), variables.name(i));
                }
            }
        }
    }

    /** An entry is 0 if its variables share fewer than two rows, or if one of them is constant on those. */
    double[][] matrix(Scale scale) {
        double[][] c = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                c[i][j] = counts[i][j] < 2 ? 0 : entry(i, j, scale);
                c[j][i] = c[i][j];
            }
        }
        return c;
    }

    private double entry(int i, int j, Scale scale) {
        double count = counts[i][j];
        double cross = products[i][j] - sums[i][j] * sums[j][i] / count;
        if (scale == Scale.COVARIANCE) {
            return cross / (count - 1);
        }
        double spreads = spread(i, j) * spread(j, i);
        return i == j ? 1 : spreads == 0 ? 0 : cross / spreads;
    }

    private double spread(int i, int j) {
        double centred = squares[i][j] - sums[i][j] * sums[i][j] / counts[i][j];
        return centred > ROUNDING * squares[i][j] ? Math.sqrt(centred) : 0;
    }
}
