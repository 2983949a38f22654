package io.gsadmm.model.graphical;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import java.util.Arrays;

/** Rank correlations. NaN is a missing value. */
final class Ranks {
    private static final int GAP = -1;

    private Ranks() {}

    /** One variable's values as levels from 0 up, which keep their order and their ties. */
    private static final class Levels {
        final int[] level;
        final int count;

        /** Adding 0 turns -0 into 0, from which it would otherwise be ranked apart. */
        Levels(double[][] samples, int j) {
            double[] values = Vectors.of(samples.length, i -> samples[i][j] + 0.0);
            double[] sorted = values.clone();
            Arrays.sort(sorted);
            int distinct = 0;
            for (int k = 0; k < sorted.length && !Double.isNaN(sorted[k]); k++) {
                if (distinct == 0 || sorted[k] != sorted[distinct - 1]) {
                    sorted[distinct++] = sorted[k];
                }
            }
            count = distinct;
            level = new int[values.length];
            for (int i = 0; i < values.length; i++) {
                level[i] = Double.isNaN(values[i]) ? GAP : Arrays.binarySearch(sorted, 0, distinct, values[i]);
            }
        }

        /** Entry k counts the rows below level k among those that also have the other variable; the last, all. */
        int[] below(Levels other) {
            int[] below = new int[count + 1];
            for (int i = 0; i < level.length; i++) {
                if (level[i] != GAP && other.level[i] != GAP) {
                    below[level[i] + 1]++;
                }
            }
            for (int k = 0; k < count; k++) {
                below[k + 1] += below[k];
            }
            return below;
        }
    }

    /** Each column's mean ranks. */
    static double[][] of(double[][] samples, Workers workers) {
        double[][] ranked = new double[samples.length][samples[0].length];
        workers.forEach(samples[0].length, j -> {
            Levels x = new Levels(samples, j);
            int[] below = x.below(x);
            for (int i = 0; i < ranked.length; i++) {
                int k = x.level[i];
                ranked[i][j] = k == GAP ? Double.NaN : (below[k] + 1.0 + below[k + 1]) / 2;
            }
        });
        return ranked;
    }

    /**
     * Turns Pearson's correlations of whole columns' ranks into those that were asked for. Spearman's differ only where
     * gaps make a pair be ranked again. An entry is 0 if a variable is constant on the rows of its pair.
     */
    static void refine(double[][] ranks, Correlation correlation, double[][] c, Workers workers) {
        boolean kendall = correlation == Correlation.KENDALL;
        if (!kendall && Fold.complete(ranks)) {
            return;
        }
        Levels[] columns = new Levels[c.length];
        workers.forEach(c.length, j -> columns[j] = new Levels(ranks, j));
        workers.forEach(c.length, task -> {
            int i = c.length - 1 - task;
            for (int j = 0; j < i; j++) {
                double entry = kendall
                        ? StrictMath.sin(Math.PI / 2 * tau(columns[i], columns[j]))
                        : rho(columns[i], columns[j]);
                c[i][j] = Double.isNaN(entry) ? 0 : entry;
                c[j][i] = c[i][j];
            }
        });
    }

    /** Twice a mean rank less twice the mean of all is a whole number, so these sums are exact up to 2^53. */
    private static double rho(Levels x, Levels y) {
        int[] underX = x.below(y);
        int[] underY = y.below(x);
        double rows = underX[x.count];
        double cross = 0;
        double squaresX = 0;
        double squaresY = 0;
        for (int i = 0; i < x.level.length; i++) {
            int a = x.level[i];
            int b = y.level[i];
            if (a != GAP && b != GAP) {
                double u = underX[a] - rows + underX[a + 1];
                double v = underY[b] - rows + underY[b + 1];
                cross += u * v;
                squaresX += u * u;
                squaresY += v * v;
            }
        }
        return cross / Math.sqrt(squaresX * squaresY);
    }

    /** Kendall's tau-b. The rows enter a Fenwick tree of y's levels by rising x, those with the same x together. */
    private static double tau(Levels x, Levels y) {
        int[] underX = x.below(y);
        int[] place = underX.clone();
        int[] byX = new int[underX[x.count]];
        for (int i = 0; i < x.level.length; i++) {
            if (x.level[i] != GAP && y.level[i] != GAP) {
                byX[place[x.level[i]]++] = y.level[i];
            }
        }
        int[] tree = new int[y.count + 1];
        int[] entered = new int[y.count];
        long agreement = 0;
        for (int a = 0; a < x.count; a++) {
            for (int k = underX[a]; k < underX[a + 1]; k++) {
                long lower = 0;
                for (int node = byX[k]; node > 0; node &= node - 1) {
                    lower += tree[node];
                }
                agreement += 2 * lower + entered[byX[k]] - underX[a];
            }
            for (int k = underX[a]; k < underX[a + 1]; k++) {
                entered[byX[k]]++;
                for (int node = byX[k] + 1; node < tree.length; node += node & -node) {
                    tree[node]++;
                }
            }
        }
        return agreement / Math.sqrt(untiedPairs(underX) * untiedPairs(y.below(x)));
    }

    private static double untiedPairs(int[] below) {
        return Vectors.sum(Vectors.of(below.length - 1, k -> (double) below[k] * (below[k + 1] - below[k])));
    }
}
