package io.gsadmm.internal.algebra.dense;

import io.gsadmm.internal.algebra.Vectors;
import java.util.Arrays;

/** Matrix products in pure Java, on panels that stay in the cache, with an inner loop that the JIT vectorises. */
final class HeapProduct {
    private static final int PANEL_ROWS = 512;
    private static final int PANEL_DEPTH = 64;
    private static final int PANEL_COLUMNS = 256;

    private HeapProduct() {}

    static void multiply(double alpha, HeapMatrix a, Op opA, HeapMatrix b, Op opB, double beta, Matrix c) {
        int depth = opA.columns(a);
        for (int i = 0; i < c.rows(); i += PANEL_ROWS) {
            int rows = Math.min(PANEL_ROWS, c.rows() - i);
            double[][] panel = new double[Math.min(PANEL_DEPTH, (depth + 3) / 4 * 4)][rows];
            for (int j = 0; j < c.columns(); j += PANEL_COLUMNS) {
                Matrix tile = c.view(i, j, rows, Math.min(PANEL_COLUMNS, c.columns() - j));
                double[][] sums = new double[tile.columns()][rows];
                for (int k = 0; k < depth; k += PANEL_DEPTH) {
                    int width = Math.min(PANEL_DEPTH, depth - k);
                    pack(a, opA, i, k, width, panel);
                    double[] factors = new double[(width + 3) / 4 * 4];
                    for (int t = 0; t < sums.length; t++) {
                        gather(b, opB, k, j + t, width, factors);
                        combine(panel, factors, sums[t]);
                    }
                }
                store(alpha, sums, beta, tile);
            }
        }
    }

    /** Copies columns of op(a), and clears the rest of the panel, which the unrolled loop also reads. */
    private static void pack(HeapMatrix a, Op op, int row, int column, int width, double[][] panel) {
        int rows = panel[0].length;
        if (op == Op.PLAIN) {
            Matrix part = a.view(row, column, rows, width);
            for (int k = 0; k < width; k++) {
                part.read(k, rows, panel[k], 0);
            }
        } else {
            for (int i = 0; i < rows; i++) {
                for (int k = 0; k < width; k++) {
                    panel[k][i] = a.get(column + k, row + i);
                }
            }
        }
        for (int k = width; k < panel.length; k++) {
            Arrays.fill(panel[k], 0);
        }
    }

    private static void gather(HeapMatrix b, Op op, int row, int column, int count, double[] into) {
        for (int k = 0; k < count; k++) {
            into[k] = op == Op.PLAIN ? b.get(row + k, column) : b.get(column, row + k);
        }
    }

    private static void combine(double[][] panel, double[] factors, double[] sum) {
        for (int k = 0; k < factors.length; k += 4) {
            Vectors.addFour(panel[k], panel[k + 1], panel[k + 2], panel[k + 3], factors, k, sum);
        }
    }

    private static void store(double alpha, double[][] sums, double beta, Matrix tile) {
        double[] column = new double[tile.rows()];
        for (int t = 0; t < sums.length; t++) {
            if (beta != 0) {
                tile.read(t, column.length, column, 0);
            }
            double[] sum = sums[t];
            for (int i = 0; i < column.length; i++) {
                sum[i] = alpha * sum[i] + beta * column[i];
            }
            tile.write(t, sum.length, sum, 0);
        }
    }
}
