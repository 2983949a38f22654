package io.gsadmm.internal.algebra.operator;

import java.util.Arrays;

/** A sparse matrix in compressed rows. */
public final class SparseRows implements Stored {
    /** Entering a loop costs the JVM as much as several entries, so shorter rows are swept as one list. */
    private static final int LONG_ROW = 12;

    /** So many short rows are stored entwined. */
    private static final int BRAID = BAND_UNIT;

    /** Where each row begins; with short rows, only where each braid does. */
    private final int[] start;

    private final int[] row;
    private final int[] column;
    private final double[] value;
    private final int columns;
    private final boolean shortRows;

    /** Keeps the arrays, and may reorder the entries. */
    SparseRows(int[] start, int[] column, double[] value, int columns) {
        this.start = start;
        this.column = column;
        this.value = value;
        this.columns = columns;
        row = new int[value.length];
        shortRows = value.length < (long) LONG_ROW * start.length;
        for (int i = 0; i < start.length - 1; i += shortRows ? BRAID : 1) {
            if (shortRows) {
                braid(i, Math.min(start.length - 1, i + BRAID));
            } else {
                Arrays.fill(row, start[i], start[i + 1], i);
            }
        }
    }

    /** Lets some rows take turns, each at another place in its entries, so that no sum waits for the one before. */
    private void braid(int from, int to) {
        int[] columnsWere = Arrays.copyOfRange(column, start[from], start[to]);
        double[] valuesWere = Arrays.copyOfRange(value, start[from], start[to]);
        for (int at = start[from], turn = 0; at < start[to]; turn++) {
            for (int i = from; i < to; i++) {
                int length = start[i + 1] - start[i];
                if (turn < length) {
                    int source = start[i] - start[from] + (turn + i - from) % length;
                    row[at] = i;
                    column[at] = columnsWere[source];
                    value[at++] = valuesWere[source];
                }
            }
        }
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
    public void multiply(double[] x, double[] out, int from, int to, boolean signed) {
        if (shortRows || !signed) {
            Arrays.fill(out, from, to, 0);
            scatter(column, x, row, out, start[from], start[to], signed);
            return;
        }
        for (int i = from; i < to; i++) {
            double sum = 0;
            for (int k = start[i]; k < start[i + 1]; k++) {
                sum += value[k] * x[column[k]];
            }
            out[i] = sum;
        }
    }

    @Override
    public void addTransposed(double[] y, double[] out, int from, int to, boolean signed) {
        scatter(row, y, column, out, start[from], start[to], signed);
    }

    private void scatter(
            int[] source, double[] in, int[] destination, double[] out, int first, int end, boolean signed) {
        if (signed) {
            for (int k = first; k < end; k++) {
                out[destination[k]] += value[k] * in[source[k]];
            }
        } else {
            for (int k = first; k < end; k++) {
                out[destination[k]] += Math.abs(value[k] * in[source[k]]);
            }
        }
    }

    @Override
    public boolean visitEntries(EntryVisitor visitor) {
        for (int k = 0; k < value.length; k++) {
            visitor.entry(row[k], column[k], value[k]);
        }
        return true;
    }

    @Override
    public void scaleRows(double[] factors) {
        for (int k = 0; k < value.length; k++) {
            value[k] *= factors[row[k]];
        }
    }

    @Override
    public double[] rowSquares(double[] weights) {
        return squares(column, weights, row, rows());
    }

    @Override
    public double[] columnSquares(double[] weights) {
        return squares(row, weights, column, columns);
    }

    private double[] squares(int[] source, double[] weights, int[] destination, int length) {
        double[] sums = new double[length];
        for (int k = 0; k < value.length; k++) {
            sums[destination[k]] += value[k] * value[k] * weights[source[k]];
        }
        return sums;
    }

    /** A'A, as a dense matrix. */
    public DenseRows gram() {
        double[][] product = new double[columns][columns];
        for (int i = 0, step = shortRows ? BRAID : 1; i < rows(); i += step) {
            int end = start[Math.min(rows(), i + step)];
            for (int k = start[i]; k < end; k++) {
                double[] target = product[column[k]];
                for (int l = start[i]; l < end; l++) {
                    target[column[l]] += row[l] == row[k] ? value[k] * value[l] : 0;
                }
            }
        }
        return new DenseRows(product, columns);
    }
}
