package io.gsadmm.bench.paper;

import io.gsadmm.Backend;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Arena;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Op;
import io.gsadmm.internal.algebra.dense.Precision;
import io.gsadmm.internal.arguments.Require;
import java.util.Arrays;
import java.util.SortedSet;
import java.util.TreeSet;

/** The paper's data: the sample covariance of 10 n normal observations with a random sparse precision matrix. */
public final class PaperData {
    /** The smallest eigenvalue that a singular precision matrix is given; the paper's recipe would fail on one. */
    private static final double FLOOR = 0.1;

    private static final double SINGULAR = 1e-9;

    private PaperData() {}

    /** The covariance of order n. The paper's is n = 100 with seed 0. */
    public static double[][] covariance(int n, long seed) {
        Require.atLeast("n", n, 1);
        DenseBackend dense = Backends.of(Backend.AUTO);
        try (Arena arena = dense.arena()) {
            Matrix root = inverseRoot(precision(n, seed), dense, arena);
            Matrix draws = centredNormals(n, seed, arena);
            // The samples are Z R, so their covariance is R' (Z'Z) R / (N - 1).
            Matrix scatter = arena.matrix(n, n);
            Matrix half = arena.matrix(n, n);
            dense.multiply(1.0 / (draws.rows() - 1), draws, Op.TRANSPOSED, draws, Op.PLAIN, 0, scatter);
            dense.multiply(1, scatter, Op.PLAIN, root, Op.PLAIN, 0, half);
            dense.multiply(1, root, Op.TRANSPOSED, half, Op.PLAIN, 0, scatter);
            return fromUpperTriangle(scatter);
        }
    }

    /** The positions of the ones, counted from 1 down the columns. */
    static SortedSet<Long> support(int n, long seed) {
        LegacyRandom random = new LegacyRandom(seed);
        double entries = (double) n * n;
        SortedSet<Long> support = new TreeSet<>();
        while (support.size() < Math.round(0.001 * entries)) {
            support.add((long) Math.ceil(entries * random.uniform()));
        }
        return support;
    }

    private static double[][] precision(int n, long seed) {
        double[][] precision = new double[n][n];
        for (long position : support(n, seed)) {
            int i = (int) ((position - 1) % n);
            int j = (int) ((position - 1) / n);
            precision[i][j]++;
            precision[j][i]++;
        }
        for (int i = 0; i < n; i++) {
            precision[i][i] = 2;
        }
        return precision;
    }

    /** The upper triangular R whose R'R is the inverse of the precision matrix, shifted to be positive definite. */
    private static Matrix inverseRoot(double[][] precision, DenseBackend dense, Arena arena) {
        int n = precision.length;
        Matrix vectors = arena.matrix(n, n);
        for (int j = 0; j < n; j++) {
            vectors.write(j, n, precision[j], 0);
        }
        double[] values = new double[n];
        arena.eigensolver(n, Precision.DOUBLE).decompose(vectors, values);
        double shift = Math.abs(values[0]) < SINGULAR ? FLOOR : Math.max(0, -1.1 * values[0]);
        for (int j = 0; j < n; j++) {
            vectors.scale(j, 1 / Math.sqrt(values[j] + shift));
        }
        Matrix inverse = arena.matrix(n, n);
        dense.gram(1, vectors, Op.PLAIN, 0, inverse);
        if (!dense.cholesky(inverse)) {
            throw new IllegalStateException("the true covariance is not positive definite");
        }
        Matrix root = arena.matrix(n, n);
        double[] column = new double[n];
        for (int j = 0; j < n; j++) {
            inverse.read(j, j + 1, column, 0);
            root.write(j, j + 1, column, 0);
        }
        return root;
    }

    private static Matrix centredNormals(int n, long seed, Arena arena) {
        LegacyRandom random = new LegacyRandom(seed);
        double[] column = new double[10 * n];
        Matrix draws = arena.matrix(column.length, n);
        for (int j = 0; j < n; j++) {
            Arrays.setAll(column, i -> random.normal());
            double mean = Vectors.sum(column) / column.length;
            Arrays.setAll(column, i -> column[i] - mean);
            draws.write(j, column.length, column, 0);
        }
        return draws;
    }

    private static double[][] fromUpperTriangle(Matrix matrix) {
        int n = matrix.rows();
        double[][] full = new double[n][n];
        for (int j = 0; j < n; j++) {
            matrix.read(j, j + 1, full[j], 0);
            for (int i = 0; i < j; i++) {
                full[i][j] = full[j][i];
            }
        }
        return full;
    }
}
