package io.gsadmm.internal.algebra.operator;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.linear.LinearMap;
import java.util.Arrays;

/**
 * A view of a large stored map whose products threads share, in bands of rows. The bands depend on the map alone, and
 * their sums are added in order. One thread at a time may call it.
 */
public final class Banded implements LinearMap {
    /** The dense entries that are worth a task, and how many of them a sparse one costs. */
    private static final int WORK = 16_384;

    private static final int SPARSE_COST = 4;

    /** A band holds at least this many times the entries of its sum. */
    private static final int LEAST_GAIN = 8;

    private final Stored map;
    private final Workers workers;
    private final int bands;
    private final double[][] partial;

    private Banded(Stored map, int bands, Workers workers) {
        this.map = map;
        this.workers = workers;
        this.bands = bands;
        partial = new double[(int) Math.min(bands, map.entries() / LEAST_GAIN / map.columns())][];
    }

    /** The map itself, if it is small, matrix-free, or may not have several bands. */
    public static LinearMap of(Operator map, int mostBands, Workers workers) {
        int cost = map instanceof SparseRows ? SPARSE_COST : 1;
        int bands = (int) Math.min(Math.min(mostBands, map.rows() / Stored.BAND_UNIT), map.entries() * cost / WORK);
        return bands > 1 && map instanceof Stored stored ? new Banded(stored, bands, workers) : map;
    }

    @Override
    public int rows() {
        return map.rows();
    }

    @Override
    public int columns() {
        return map.columns();
    }

    @Override
    public void apply(double[] x, double[] out) {
        multiply(x, out, true);
    }

    @Override
    public void applyTranspose(double[] y, double[] out) {
        multiplyTransposed(y, out, true);
    }

    @Override
    public boolean visitEntries(EntryVisitor visitor) {
        return map.visitEntries(visitor);
    }

    void multiply(double[] x, double[] out, boolean signed) {
        workers.forEach(bands, k -> map.multiply(x, out, edge(k, bands), edge(k + 1, bands), signed));
    }

    void multiplyTransposed(double[] y, double[] out, boolean signed) {
        int columns = columns();
        Arrays.fill(out, 0, columns, 0);
        if (partial.length < 2) {
            map.addTransposed(y, out, 0, rows(), signed);
            return;
        }
        workers.forEach(partial.length, k -> {
            partial[k] = partial[k] == null ? new double[columns] : partial[k];
            Arrays.fill(partial[k], 0);
            map.addTransposed(y, partial[k], edge(k, partial.length), edge(k + 1, partial.length), signed);
        });
        int stripes = 1 + (int) ((long) partial.length * columns / WORK);
        workers.forEach(stripes, k -> {
            int from = (int) ((long) columns * k / stripes);
            int to = (int) (columns * (k + 1L) / stripes);
            for (double[] sum : partial) {
                Vectors.addMultiple(1, sum, from, out, from, to - from);
            }
        });
    }

    private int edge(int band, int count) {
        return band == count ? rows() : (int) ((long) rows() / Stored.BAND_UNIT * band / count) * Stored.BAND_UNIT;
    }
}
