package io.gsadmm.model.regression.internal;

import io.gsadmm.Backend;
import io.gsadmm.internal.algebra.Rows;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.algebra.dense.Gram;
import java.util.Arrays;

/** Standardised rows as arrays. */
@SuppressWarnings("ArrayRecordComponent") // The arrays are shared, and nothing compares matrices.
record StandardDense(double[][] rows) implements StandardRows {
    @Override
    public int size() {
        return rows[0].length;
    }

    @Override
    public double work() {
        return (double) rows.length * size();
    }

    @Override
    public double[] scores(double[] w) {
        double[] scores = new double[rows.length];
        int[] support = Indices.nonZero(w);
        if (support.length > w.length / 2) {
            Rows.multiply(rows, w.length, w, scores);
            return scores;
        }
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            double sum = 0;
            for (int j : support) {
                sum += row[j] * w[j];
            }
            scores[i] = sum;
        }
        return scores;
    }

    @Override
    public double[] combine(double[] r) {
        return combine(rows, r, size());
    }

    /** The first {@code size} entries of the sum of r_i times row i. Rows with a factor of 0 are not read. */
    static double[] combine(double[][] rows, double[] r, int size) {
        int[] used = Indices.nonZero(r);
        double[][] chosen = new double[used.length][];
        for (int k = 0; k < used.length; k++) {
            chosen[k] = rows[used[k]];
        }
        double[] sum = new double[size];
        Rows.multiplyTransposed(chosen, size, Indices.gather(r, used), sum);
        return sum;
    }

    @Override
    public StandardRows columns(int[] variables) {
        double[][] chosen = new double[rows.length][];
        Arrays.setAll(chosen, i -> Indices.gather(rows[i], variables));
        return new StandardDense(chosen);
    }

    @Override
    public double[][] gram(double[] weights, Backend backend) {
        double[][] gram = new double[size()][size()];
        Gram.sum(
                Backends.of(backend),
                rows.length,
                (i, out) -> {
                    double root = Math.sqrt(weights[i]);
                    double[] row = rows[i];
                    for (int j = 0; j < row.length; j++) {
                        out[j] = root * row[j];
                    }
                },
                gram);
        return gram;
    }
}
