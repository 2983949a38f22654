package io.gsadmm.internal.algebra.operator;

import io.gsadmm.internal.algebra.Rows;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Gram;

/** A dense matrix, which shares its rows with whoever made it. */
public final class DenseRows implements Stored {
    private final double[][] values;
    private final int columns;

    public DenseRows(double[][] values, int columns) {
        this.values = values;
        this.columns = columns;
    }

    /** A row, not a copy. */
    public double[] row(int i) {
        return values[i];
    }

    @Override
    public int rows() {
        return values.length;
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public long entries() {
        return (long) values.length * columns;
    }

    @Override
    public void multiply(double[] x, double[] out, int from, int to, boolean signed) {
        for (int i = from; i < to; i++) {
            out[i] = signed ? Vectors.dot(values[i], x, columns) : absoluteDot(values[i], x, columns);
        }
    }

    private static double absoluteDot(double[] row, double[] x, int length) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        int j = 0;
        for (; j < length - 3; j += 4) {
            s0 += Math.abs(row[j] * x[j]);
            s1 += Math.abs(row[j + 1] * x[j + 1]);
            s2 += Math.abs(row[j + 2] * x[j + 2]);
            s3 += Math.abs(row[j + 3] * x[j + 3]);
        }
        for (; j < length; j++) {
            s0 += Math.abs(row[j] * x[j]);
        }
        return (s0 + s1) + (s2 + s3);
    }

    @Override
    public void addTransposed(double[] y, double[] out, int from, int to, boolean signed) {
        if (signed) {
            Rows.addTransposed(values, columns, y, out, from, to);
            return;
        }
        for (int i = from; i < to; i++) {
            addAbsolute(y[i], values[i], out, columns);
        }
    }

    private static void addAbsolute(double factor, double[] row, double[] out, int length) {
        for (int j = 0; j < length; j++) {
            out[j] += Math.abs(factor * row[j]);
        }
    }

    @Override
    public boolean visitEntries(EntryVisitor visitor) {
        for (int i = 0; i < values.length; i++) {
            double[] row = values[i];
            for (int j = 0; j < columns; j++) {
                if (row[j] != 0) {
                    visitor.entry(i, j, row[j]);
                }
            }
        }
        return true;
    }

    @Override
    public void scaleRows(double[] factors) {
        for (int i = 0; i < values.length; i++) {
            for (int j = 0; j < columns; j++) {
                values[i][j] *= factors[i];
            }
        }
    }

    @Override
    public double[] rowSquares(double[] weights) {
        double[] weighted = new double[columns];
        return Vectors.of(values.length, i -> {
            double[] row = values[i];
            for (int j = 0; j < columns; j++) {
                weighted[j] = row[j] * weights[j];
            }
            return Vectors.dot(weighted, row, columns);
        });
    }

    @Override
    public double[] columnSquares(double[] weights) {
        double[] sums = new double[columns];
        for (int i = 0; i < values.length; i++) {
            double[] row = values[i];
            double weight = weights[i];
            for (int j = 0; j < columns; j++) {
                sums[j] += weight * row[j] * row[j];
            }
        }
        return sums;
    }

    /** A'A. */
    public DenseRows gram(DenseBackend backend) {
        double[][] product = new double[columns][columns];
        Gram.sum(backend, values.length, (k, out) -> System.arraycopy(values[k], 0, out, 0, columns), product);
        return new DenseRows(product, columns);
    }
}
