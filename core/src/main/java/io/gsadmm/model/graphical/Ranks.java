package io.gsadmm.model.graphical;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.KendallsCorrelation;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.ranking.NaNStrategy;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.ranking.TiesStrategy;

/** Rank correlations. NaN is a missing value. */
final class Ranks {
    private Ranks() {}

    /** Each column's mean ranks. */
    static double[][] of(double[][] samples, Workers workers) {
        double[][] ranked = new double[samples.length][samples[0].length];
        workers.forEach(samples[0].length, j -> {
            int[] present = IntStream.range(0, samples.length)
                    .filter(i -> !Double.isNaN(samples[i][j]))
                    .toArray();
            double[] ranks = rank(column(samples, present, j));
            for (double[] row : ranked) {
                row[j] = Double.NaN;
            }
            for (int k = 0; k < present.length; k++) {
                ranked[present[k]][j] = ranks[k];
            }
        });
        return ranked;
    }

    /** Adding 0 turns -0 into 0, from which it would otherwise be ranked apart. */
    private static double[] column(double[][] samples, int[] rows, int j) {
        return Vectors.of(rows.length, k -> samples[rows[k]][j] + 0.0);
    }

    private static double[] rank(double[] values) {
        return values.length == 0 ? values : new NaturalRanking(NaNStrategy.FAILED, TiesStrategy.AVERAGE).rank(values);
    }

    /**
     * Turns Pearson's correlations of whole columns' ranks into those that were asked for. Spearman's differ only where
     * gaps make a pair be ranked again. An entry is 0 if a variable is constant on the rows of its pair.
     */
    static void refine(double[][] ranks, Correlation correlation, double[][] c, Workers workers) {
        boolean kendall = correlation == Correlation.KENDALL;
        workers.forEach(kendall || !Fold.complete(ranks) ? c.length : 0, task -> {
            int i = c.length - 1 - task;
            for (int j = 0; j < i; j++) {
                int other = j;
                int[] both = IntStream.range(0, ranks.length)
                        .filter(k -> !Double.isNaN(ranks[k][i] + ranks[k][other]))
                        .toArray();
                double[] x = column(ranks, both, i);
                double[] y = column(ranks, both, j);
                double entry = kendall
                        ? StrictMath.sin(Math.PI / 2 * new KendallsCorrelation().correlation(x, y))
                        : new PearsonsCorrelation().correlation(rank(x), rank(y));
                c[i][j] = Double.isNaN(entry) ? 0 : entry;
                c[j][i] = c[i][j];
            }
        });
    }
}
