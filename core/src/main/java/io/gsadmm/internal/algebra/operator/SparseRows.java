package io.gsadmm.internal.algebra.operator;

import io.gsadmm.internal.algebra.Vectors;
import java.util.Arrays;

/** A sparse matrix in compressed rows. */
public final class SparseRows implements Operator {
    private final int[] start;
    private final int[] column;
    private final double[] value;
    private final int columns;

    SparseRows(int[] start, int[] column, double[] value, int columns) {
        this.start = start;
        this.column = column;
        this.value = value;
        this.columns = columns;
    }

    @Override
    public int rows() {
        return start.length - 1;
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public long entries() {
        return value.length;
    }

    @Override
    public void apply(double[] x, double[] out) {
        for (int i = 0; i < start.length - 1; i++) {
            double sum = 0;
            for (int k = start[i]; k < start[i + 1]; k++) {
                sum += value[k] * x[column[k]];
            }
            out[i] = sum;
        }
    }

    @Override
    public void applyTranspose(double[] y, double[] out) {
        Arrays.fill(out, 0, columns, 0);
        for (int i = 0; i < start.length - 1; i++) {
            double factor = y[i];
            for (int k = start[i]; k < start[i + 1]; k++) {
                out[column[k]] += factor * value[k];
            }
        }
    }

    @Override
    public boolean visitEntries(EntryVisitor visitor) {
        for (int i = 0; i < rows(); i++) {
            for (int k = start[i]; k < start[i + 1]; k++) {
                visitor.entry(i, column[k], value[k]);
            }
        }
        return true;
    }

    @Override
    public void scaleRows(double[] factors) {
        for (int i = 0; i < rows(); i++) {
            for (int k = start[i]; k < start[i + 1]; k++) {
                value[k] *= factors[i];
            }
        }
    }

    @Override
    public double[] rowSquares(double[] weights) {
        double[] sums = new double[rows()];
        squared().apply(weights, sums);
        return sums;
    }

    @Override
    public double[] columnSquares(double[] weights) {
        double[] sums = new double[columns];
        squared().applyTranspose(weights, sums);
        return sums;
    }

    private SparseRows squared() {
        return new SparseRows(start, column, Vectors.of(value.length, k -> value[k] * value[k]), columns);
    }

    /** A'A, as a dense matrix. */
    public DenseRows gram() {
        double[][] product = new double[columns][columns];
        for (int i = 0; i < rows(); i++) {
            for (int k = start[i]; k < start[i + 1]; k++) {
                double[] row = product[column[k]];
                for (int l = start[i]; l < start[i + 1]; l++) {
                    row[column[l]] += value[k] * value[l];
                }
            }
        }
        return new DenseRows(product, columns);
    }
}
