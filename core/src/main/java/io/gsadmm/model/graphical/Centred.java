package io.gsadmm.model.graphical;

import io.gsadmm.internal.algebra.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Samples less their columns' means, where each row counts some number of times and NaN is a missing value. */
final class Centred {
    /** The rows that count, without a gap and with one. */
    final int[] whole;

    final int[] gapped;

    private final double[][] samples;

    /** Taking out a first value before the mean leaves a constant column exactly 0. */
    private final double[] origin;

    private final double[] mean;

    Centred(double[][] samples, int[] copies) {
        this.samples = samples;
        int n = samples[0].length;
        origin = Vectors.of(
                n,
                j -> IntStream.range(0, samples.length)
                        .filter(i -> copies[i] > 0 && !Double.isNaN(samples[i][j]))
                        .mapToDouble(i -> samples[i][j])
                        .findFirst()
                        .orElse(0));
        double[] total = new double[n];
        int[] absent = new int[n];
        int[] complete = new int[samples.length];
        int[] others = new int[samples.length];
        int wholeCount = 0;
        int gappedCount = 0;
        for (int i = 0; i < samples.length; i++) {
            if (copies[i] == 0) {
                continue;
            }
            if (add(samples[i], copies[i], origin, total, absent)) {
                complete[wholeCount++] = i;
            } else {
                others[gappedCount++] = i;
            }
        }
        whole = Arrays.copyOf(complete, wholeCount);
        gapped = Arrays.copyOf(others, gappedCount);
        int rows = Arrays.stream(copies).sum();
        mean = Vectors.of(n, j -> total[j] / Math.max(1, rows - absent[j]));
    }

    /** Returns whether the row has no gap. */
    private static boolean add(double[] row, int times, double[] origin, double[] total, int[] absent) {
        boolean complete = true;
        for (int j = 0; j < row.length; j++) {
            if (Double.isNaN(row[j])) {
                absent[j] += times;
                complete = false;
            } else {
                total[j] += times * (row[j] - origin[j]);
            }
        }
        return complete;
    }

    /** Writes a multiple of a row; a gap stays NaN. */
    void write(int row, double factor, double[] into) {
        double[] sample = samples[row];
        for (int j = 0; j < sample.length; j++) {
            into[j] = factor * (sample[j] - origin[j] - mean[j]);
        }
    }
}
