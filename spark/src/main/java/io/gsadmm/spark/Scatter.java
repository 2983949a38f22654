package io.gsadmm.spark;

import io.gsadmm.Backend;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Arena;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Op;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;

/**
 * The count, mean and centred cross-products of some rows. Two sets are joined by the update of Chan, Golub and
 * LeVeque, so no large sums are ever subtracted. The mean is kept as a difference from the first row: a column's
 * distance from zero costs no digits, and a constant column gets a variance of exactly 0.
 */
final class Scatter implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int PANEL = 256;

    private final NumericColumns.Gaps gaps;
    private final double[] origin;
    private final double[] mean;
    /** One triangle: row j has j + 1 entries. */
    private final double[][] products;

    private long count;

    Scatter(int columns) {
        gaps = new NumericColumns.Gaps(columns);
        origin = new double[columns];
        mean = new double[columns];
        products = new double[columns][];
        Arrays.setAll(products, j -> new double[j + 1]);
    }

    /** Reads the rows once, holding only a panel of them at a time. */
    static Scatter of(Iterator<double[]> rows, int columns) {
        Scatter scatter = new Scatter(columns);
        DenseBackend backend = Backends.of(Backend.AUTO);
        try (Arena arena = backend.arena()) {
            Matrix sum = arena.matrix(columns, columns);
            Matrix terms = arena.matrix(columns, PANEL + 1);
            for (List<double[]> panel = scatter.take(rows); !panel.isEmpty(); panel = scatter.take(rows)) {
                scatter.centre(panel, terms);
                backend.gram(1, terms.columns(0, panel.size() + 1), Op.PLAIN, 1, sum);
            }
            for (int j = 0; j < columns; j++) {
                sum.read(j, j + 1, scatter.products[j], 0);
            }
        }
        return scatter;
    }

    private List<double[]> take(Iterator<double[]> rows) {
        List<double[]> panel = new ArrayList<>(PANEL);
        while (panel.size() < PANEL && rows.hasNext()) {
            double[] row = rows.next();
            if (gaps.inspect(row)) {
                panel.add(row);
            }
        }
        return panel;
    }

    /**
     * Counts a panel in, and writes the vectors whose outer products it adds: its centred rows, and one for the join.
     */
    private void centre(List<double[]> panel, Matrix terms) {
        int n = mean.length;
        double[] first = panel.get(0);
        double[] centre = new double[n];
        for (double[] row : panel) {
            for (int j = 0; j < n; j++) {
                centre[j] += row[j] - first[j];
            }
        }
        Arrays.setAll(centre, j -> centre[j] / panel.size());
        double[] term = new double[n];
        for (int i = 0; i < panel.size(); i++) {
            double[] row = panel.get(i);
            for (int j = 0; j < n; j++) {
                term[j] = row[j] - first[j] - centre[j];
            }
            terms.write(i, n, term, 0);
        }
        terms.write(panel.size(), n, join(panel.size(), first, centre), 0);
    }

    /** Adds the rows of another set to this one. */
    void add(Scatter other) {
        gaps.add(other.gaps);
        if (other.count > 0) {
            double[] term = join(other.count, other.origin, other.mean);
            for (int j = 0; j < term.length; j++) {
                Vectors.addMultiple(1, other.products[j], products[j], j + 1);
                Vectors.addMultiple(term[j], term, products[j], j + 1);
            }
        }
    }

    /** Moves the count and mean to those of the union; returns the vector whose outer product the move adds. */
    private double[] join(long otherCount, double[] otherOrigin, double[] otherMean) {
        if (count == 0) {
            System.arraycopy(otherOrigin, 0, origin, 0, origin.length);
        }
        double share = (double) otherCount / (count + otherCount);
        double root = Math.sqrt(share * count);
        double[] term = new double[mean.length];
        for (int j = 0; j < term.length; j++) {
            double delta = (otherOrigin[j] - origin[j]) + (otherMean[j] - mean[j]);
            mean[j] += share * delta;
            term[j] = root * delta;
        }
        count += otherCount;
        return term;
    }

    long count() {
        return count;
    }

    NumericColumns.Gaps gaps() {
        return gaps;
    }

    /** With the divisor N - 1. */
    double[][] covariance() {
        double[][] c = new double[mean.length][mean.length];
        for (int j = 0; j < c.length; j++) {
            for (int i = 0; i <= j; i++) {
                c[j][i] = products[j][i] / (count - 1);
                c[i][j] = c[j][i];
            }
        }
        return c;
    }
}
