package io.gsadmm.model.regression.internal;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import java.util.Arrays;

/** Features as an array for each row. */
public final class DenseFeatures implements Features {
    private final double[][] values;

    private DenseFeatures(double[][] values) {
        this.values = values;
    }

    /** Copies rows, and refuses them if they are empty, ragged or not finite. */
    public static DenseFeatures of(double[][] rows) {
        double[][] copy = new double[rows.length][];
        boolean sound = rows.length > 0 && rows[0].length > 0;
        for (int i = 0; i < rows.length; i++) {
            // While the row is in the cache. Only data that fail need the search for the entry.
            copy[i] = rows[i].clone();
            sound &= copy[i].length == copy[0].length && Double.isFinite(Vectors.dot(copy[i], copy[i], copy[i].length));
        }
        return new DenseFeatures(sound ? copy : Require.matrix("features", copy));
    }

    double[] row(int row) {
        return values[row];
    }

    @Override
    public int columns() {
        return values[0].length;
    }

    @Override
    public long entries() {
        return (long) values.length * columns();
    }

    @Override
    public Features rows(int[] rows) {
        double[][] chosen = new double[rows.length][];
        Arrays.setAll(chosen, k -> values[rows[k]]);
        return new DenseFeatures(chosen);
    }

    @Override
    public double dot(int row, double[] coefficients) {
        return Vectors.dot(coefficients, values[row], coefficients.length);
    }

    @Override
    public Moments moments(double[] response, double[] weights) {
        Moments moments = new Moments(columns());
        for (int i = 0; i < values.length; i++) {
            moments.add(values[i], response[i], weights[i]);
        }
        return moments;
    }

    @Override
    public StandardRows standardise(Standardisation units) {
        return new StandardDense(Arrays.stream(values).map(units::row).toArray(double[][]::new));
    }
}
