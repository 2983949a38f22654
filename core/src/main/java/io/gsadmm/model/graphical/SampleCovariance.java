package io.gsadmm.model.graphical;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Arena;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Gram;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Op;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.internal.tasks.Resources;
import io.gsadmm.internal.tasks.Stripes;
import io.gsadmm.model.graphical.internal.tracking.Tile;
import java.util.Arrays;
import java.util.List;

/**
 * The covariance of complete samples. Threads share tiles of it, or with few variables, bundles of the samples. Both
 * depend on the shape alone.
 */
final class SampleCovariance {
    private static final int WIDTH = 256;
    private static final int HEIGHT = 384;

    /** The samples that are centred at a time. */
    private static final int PANEL = 512;

    /** The multiplications that are worth a bundle. */
    private static final double BUNDLE_WORK = 1e7;

    private final double[][] samples;
    private final int n;
    private final Workers workers;
    private final DenseBackend backend;

    /** Measured from the first sample, a large mean costs no digits and a constant column gives exactly 0. */
    private final double[] origin;

    private final double[] mean;
    private final int bundles;

    private SampleCovariance(double[][] samples, Workers workers) {
        this.samples = samples;
        this.workers = workers;
        backend = Backends.of(workers.backend());
        origin = samples[0];
        n = origin.length;
        // Reading a sample costs about as much as 100 multiplications an entry.
        bundles = (int) Math.max(1, Math.min(Stripes.TASKS, samples.length * (n + 100.0) * n / BUNDLE_WORK));
        mean = new double[n];
        for (double[] total : Stripes.arrays(workers, bundles, 1, this::total)) {
            Vectors.addMultiple(1, total, mean, n);
        }
        Arrays.setAll(mean, j -> mean[j] / samples.length);
    }

    static double[][] of(double[][] samples, Workers workers) {
        if (samples.length < 2
                || samples[0].length == 0
                || Arrays.stream(samples).anyMatch(row -> row.length != samples[0].length)) {
            requireUsable(samples);
        }
        int n = samples[0].length;
        Require.memory("the covariance of " + n + " variables", 16.0 * n * n);
        SampleCovariance sums = new SampleCovariance(samples, workers);
        if (!Double.isFinite(Vectors.sum(sums.mean))) {
            requireUsable(samples);
        }
        return n > WIDTH ? sums.byTiles() : sums.byBundles();
    }

    private static void requireUsable(double[][] samples) {
        Require.matrix("samples", samples, "; Covariances.pairwise takes missing values");
        Require.atLeast("the number of samples", samples.length, 2);
    }

    private int first(int bundle) {
        return (int) ((long) samples.length * bundle / bundles);
    }

    private double[] total(int bundle) {
        double[] total = new double[n];
        for (int i = first(bundle); i < first(bundle + 1); i++) {
            double[] sample = samples[i];
            for (int j = 0; j < total.length; j++) {
                total[j] += sample[j] - origin[j];
            }
        }
        return total;
    }

    private void centre(double[] sample, double[] out) {
        for (int j = 0; j < n; j++) {
            out[j] = sample[j] - origin[j] - mean[j];
        }
    }

    private double[][] byBundles() {
        List<double[][]> parts = Stripes.map(workers, bundles, 1, bundle -> {
            double[][] part = new double[n][n];
            int first = first(bundle);
            Gram.sum(backend, first(bundle + 1) - first, (i, out) -> centre(samples[first + i], out), part);
            return part;
        });
        return Stripes.arrays(workers, n, 1 + Stripes.WORK / (bundles * n), j -> {
            double[] row = parts.get(0)[j];
            parts.subList(1, bundles).forEach(part -> Vectors.addMultiple(1, part[j], row, n));
            return averaged(row);
        });
    }

    private double[][] byTiles() {
        List<Tile> tiles = Tile.ofUpper(n, WIDTH, HEIGHT);
        try (Resources resources = new Resources(workers)) {
            Arena arena = resources.closeAtEnd(backend.arena());
            Matrix sum = arena.room(n, n);
            workers.forEach(tiles.size(), k -> tiles.get(k).of(sum).clear());
            Matrix room = arena.room(n, Math.min(PANEL, samples.length));
            for (int first = 0; first < samples.length; first += PANEL) {
                Matrix panel = room.columns(0, Math.min(PANEL, samples.length - first));
                load(first, panel);
                workers.forEach(tiles.size(), k -> tiles.get(k).addGram(backend, 1, panel, Op.PLAIN, sum));
            }
            double[][] c = Stripes.arrays(workers, n, Stripes.columns(n), j -> {
                double[] row = new double[n];
                sum.read(j, j + 1, row, 0);
                return averaged(row);
            });
            workers.forEach(tiles.size(), k -> mirror(tiles.get(k), c));
            return c;
        }
    }

    private void load(int first, Matrix panel) {
        Stripes.forEach(workers, panel.columns(), 1 + Stripes.WORK / n, (from, to) -> {
            double[] centred = new double[n];
            for (int k = from; k < to; k++) {
                centre(samples[first + k], centred);
                panel.write(k, n, centred, 0);
            }
        });
    }

    private double[] averaged(double[] row) {
        for (int j = 0; j < n; j++) {
            row[j] /= samples.length - 1;
        }
        return row;
    }

    private static void mirror(Tile tile, double[][] c) {
        for (int i = tile.top(); i < tile.bottom(); i++) {
            for (int j = Math.max(tile.from(), i + 1); j < tile.to(); j++) {
                c[i][j] = c[j][i];
            }
        }
    }
}
