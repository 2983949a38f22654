package io.gsadmm.model.graphical.internal.finish;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.model.graphical.internal.Pattern;
import io.gsadmm.model.graphical.internal.Standardised;
import java.util.Arrays;

/**
 * Ascent on the dual of one component, W = C - Z within the penalties of C: each {@link Column} in turn is solved
 * exactly, and over-relaxed by Young's factor for the rate that the sweeps show.
 */
final class ColumnSweeps {
    private static final double MOST_RELAXATION = 1.6;

    private final int n;
    private final double[][] w;
    private final double[][] c;
    private final double[][] weights;
    private final Column[] columns;
    private final Column.Room room;
    private double relaxation = 1;
    private double change = Double.POSITIVE_INFINITY;
    private double lastRate;

    /** Takes the packed S with its pattern, and a multiplier that lies within the weights. */
    ColumnSweeps(Standardised data, Pattern pattern, double[] s, double[] z) {
        n = data.n;
        c = Packed.toArray(data.c, n);
        weights = Packed.toArray(data.w, n);
        w = Packed.toArray(z, n);
        room = new Column.Room(n);
        columns = new Column[n];

        for (int j = 0; j < n; j++) {
            int column = j;
            Arrays.setAll(w[j], i -> c[column][i] - w[column][i]);
            int[] support = pattern.neighbours(j);
            columns[j] = new Column(j, support, Vectors.of(support.length, k -> -Packed.get(s, support[k], column)));
        }
    }

    /** The root of the sum of the squares by which the last sweep moved W, for each variable. */
    double change() {
        return change;
    }

    /** Returns false if a column cannot be solved. */
    boolean sweep() {
        double squares = 0;
        for (Column column : columns) {
            int j = column.index;
            System.arraycopy(c[j], 0, room.c, 0, n);
            System.arraycopy(weights[j], 0, room.weights, 0, n);
            if (!column.solve(w, room)) {
                return false;
            }
            room.image[j] = w[j][j];
            squares += Vectors.squaredDistance(room.image, w[j], 0, n);
            move(w[j], j);
            for (int i = 0; i < n; i++) {
                w[i][j] = w[j][i];
            }
        }
        double before = change;
        change = Math.sqrt(squares / n);
        relax(change / before);
        return Double.isFinite(change);
    }

    private void move(double[] row, int j) {
        double diagonal = row[j];
        for (int i = 0; i < n; i++) {
            double moved = row[i] + relaxation * (room.image[i] - row[i]) - room.c[i];
            double bound = room.weights[i];
            row[i] = room.c[i] + (moved > bound ? bound : moved < -bound ? -bound : moved);
        }
        row[j] = diagonal;
    }

    /** A steady rate, well above relaxation - 1, shows what the rate without relaxation would be. */
    private void relax(double rate) {
        if (rate < 1 && Math.abs(rate - lastRate) < 0.1 && rate > Math.pow(relaxation - 1, 0.75)) {
            double plain = Math.pow(rate + relaxation - 1, 2) / (rate * relaxation * relaxation);
            relaxation = Math.min(MOST_RELAXATION, 2 / (1 + Math.sqrt(1 - plain)));
        }
        lastRate = rate;
    }

    /** Writes the packed multiplier from {@code offset} on, and S: the mean of its columns and rows. */
    void write(double[] s, double[] z, int offset) {
        Arrays.fill(s, 0);
        for (Column column : columns) {
            int j = column.index;
            s[Packed.index(j, j)] = column.diagonal;
            for (int k = 0; k < column.b.length; k++) {
                int i = column.support[k];
                s[Packed.index(Math.min(i, j), Math.max(i, j))] -= column.b[k] * column.diagonal / Packed.ROOT_2;
            }
            writeMultiplier(j, z, offset + Packed.index(0, j));
        }
    }

    private void writeMultiplier(int j, double[] z, int start) {
        for (int i = 0; i < j; i++) {
            z[start + i] = Packed.ROOT_2 * (c[j][i] - w[j][i]);
        }
        z[start + j] = c[j][j] - w[j][j];
    }
}
