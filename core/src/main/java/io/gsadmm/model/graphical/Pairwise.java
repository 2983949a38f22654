package io.gsadmm.model.graphical;

import io.gsadmm.Backend;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Arena;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Gram;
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
        this(samples, once(samples), id);
    }

    /**
     * Counts each of some checked samples so many times. The rows without a gap add the same to every pair, so they
     * need one product where the others need four.
     */
    Pairwise(double[][] samples, int[] copies, Backend id) {
        n = samples[0].length;
        Require.memory("the covariance of " + n + " variables", 56.0 * n * n);
        counts = new double[n][n];
        products = new double[n][n];
        sums = new double[n][n];
        squares = new double[n][n];
        Centred rows = new Centred(samples, copies);
        DenseBackend backend = Backends.of(id);
        if (rows.whole.length > 0) {
            addWhole(rows, copies, backend);
        }
        if (rows.gapped.length > 0) {
            addGapped(rows, copies, backend);
        }
    }

    private static int[] once(double[][] samples) {
        width(samples);
        int[] copies = new int[samples.length];
        Arrays.fill(copies, 1);
        return copies;
    }

    private void addWhole(Centred rows, int[] copies, DenseBackend backend) {
        double[] total = new double[n];
        Gram.sum(
                backend,
                rows.whole.length,
                (k, row) -> {
                    double root = Math.sqrt(copies[rows.whole[k]]);
                    rows.write(rows.whole[k], root, row);
                    Vectors.addMultiple(root, row, total, n);
                },
                products);
        int count = Arrays.stream(rows.whole).map(i -> copies[i]).sum();
        for (int i = 0; i < n; i++) {
            Arrays.fill(counts[i], count);
            Arrays.fill(sums[i], total[i]);
            Arrays.fill(squares[i], products[i][i]);
        }
    }

    /** Each matrix has a column for each row of the samples. */
    private void addGapped(Centred rows, int[] copies, DenseBackend backend) {
        int count = rows.gapped.length;
        double[] row = new double[n];
        double[] present = new double[n];
        try (Arena arena = backend.arena()) {
            Matrix values = arena.matrix(n, count);
            Matrix squared = arena.matrix(n, count);
            Matrix flags = arena.matrix(n, count);
            Matrix weighted = arena.matrix(n, count);
            for (int k = 0; k < count; k++) {
                rows.write(rows.gapped[k], 1, row);
                for (int j = 0; j < n; j++) {
                    present[j] = Double.isNaN(row[j]) ? 0 : 1;
                    row[j] = Double.isNaN(row[j]) ? 0 : row[j];
                }
                flags.write(k, n, present, 0);
                values.write(k, n, row, 0);
                Arrays.setAll(row, j -> row[j] * row[j]);
                squared.write(k, n, row, 0);
            }
            Matrix scratch = arena.matrix(n, n);
            weigh(values, rows.gapped, copies, weighted);
            addProducts(backend, values, weighted, scratch, products);
            weigh(flags, rows.gapped, copies, weighted);
            addProducts(backend, flags, weighted, scratch, counts);
            addProducts(backend, values, weighted, scratch, sums);
            addProducts(backend, squared, weighted, scratch, squares);
        }
    }

    private static void weigh(Matrix plain, int[] rows, int[] copies, Matrix into) {
        into.copyFrom(plain);
        for (int k = 0; k < rows.length; k++) {
            if (copies[rows[k]] > 1) {
                into.scale(k, copies[rows[k]]);
            }
        }
    }

    /** Adds row i of a times row j of b to entry (i, j). */
    private void addProducts(DenseBackend backend, Matrix a, Matrix b, Matrix scratch, double[][] total) {
        backend.multiply(1, b, Op.PLAIN, a, Op.TRANSPOSED, 0, scratch);
        double[] column = new double[n];
        for (int i = 0; i < n; i++) {
            scratch.read(i, n, column, 0);
            Vectors.addMultiple(1, column, total[i], n);
        }
    }

    static double[][] matrix(double[][] samples, Scale scale, Variables variables, Backend backend) {
        return new Pairwise(samples, backend).checked(scale, variables);
    }

    /** The matrix, unless an entry of it does not exist. */
    double[][] checked(Scale scale, Variables variables) {
        requireOverlap(variables);
        double[][] covariance = matrix(Scale.COVARIANCE);
        Covariances.requireVariances(covariance, scale, variables);
        return scale == Scale.COVARIANCE ? covariance : matrix(scale);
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
