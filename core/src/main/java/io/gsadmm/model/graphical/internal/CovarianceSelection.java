package io.gsadmm.model.graphical.internal;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Cholesky;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Dempster's covariance selection: the S of greatest likelihood on a pattern. Its inverse W agrees with the covariance
 * on the pattern, and has the largest determinant of all that do. W starts as the covariance itself, and a sweep
 * maximises over each column in turn by regressing its variable on the neighbours. Strong common factors, which slow a
 * descent on S, are in W from the start.
 */
final class CovarianceSelection {
    /** A sweep may take this many times n^3 operations. On denser patterns a descent on S is the cheaper way. */
    private static final double MOST_WORK = 20;

    private final Pattern pattern;
    private final int[][] neighbours;
    private final double[][] w;

    /**
     * For the covariance that is left given the hidden factors of L = F F', which is C - C F (I + F'C F)^-1 F'C. With
     * factors, the answer is therefore one step of the EM algorithm.
     */
    CovarianceSelection(double[][] covariance, double[][] factors, Pattern pattern) {
        this.pattern = pattern;
        int n = covariance.length;
        neighbours = IntStream.range(0, n).mapToObj(pattern::neighbours).toArray(int[][]::new);
        w = Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new);
        // The factors' noises are independent, so they can be conditioned on one at a time.
        for (double[] factor : factors) {
            double[] image = Vectors.of(n, i -> Vectors.dot(w[i], factor, n));
            double variance = 1 + Vectors.dot(factor, image, n);
            for (int i = 0; i < n; i++) {
                Vectors.addMultiple(-image[i] / variance, image, w[i], n);
            }
        }
    }

    boolean affordable() {
        double work = Arrays.stream(neighbours)
                .mapToDouble(set -> Math.pow(set.length, 3) / 3)
                .sum();
        return work <= MOST_WORK * Math.pow(w.length, 3);
    }

    /**
     * Sweeps once, and returns S on the pattern, which need not be definite yet. Empty if W is singular in rounding.
     */
    Optional<double[]> sweep() {
        double[][] columns = new double[w.length][];
        for (int j = 0; j < w.length; j++) {
            int[] set = neighbours[j];
            double[] row = w[j];
            double[] given = Vectors.of(set.length, k -> row[set[k]]);
            double[] beta = given.clone();
            if (!Cholesky.solveSmall(among(set), beta)) {
                return Optional.empty();
            }
            double diagonal = 1 / (row[j] - Vectors.dot(beta, given, set.length));
            columns[j] = Vectors.of(set.length + 1, k -> k < set.length ? -beta[k] * diagonal : diagonal);
            predict(j, beta);
        }
        return Optional.of(pattern.pick((i, j) -> i == j
                ? columns[j][neighbours[j].length]
                : (columns[j][Arrays.binarySearch(neighbours[j], i)]
                                + columns[i][Arrays.binarySearch(neighbours[i], j)])
                        / 2));
    }

    /** The lower triangle of W on these variables. */
    private double[][] among(int[] set) {
        double[][] block = new double[set.length][];
        for (int a = 0; a < set.length; a++) {
            block[a] = new double[a + 1];
            for (int b = 0; b <= a; b++) {
                block[a][b] = w[set[a]][set[b]];
            }
        }
        return block;
    }

    /** Replaces the covariances of variable j with those of its regression, which keeps the ones on the pattern. */
    private void predict(int j, double[] beta) {
        double[] row = w[j];
        double variance = row[j];
        Arrays.fill(row, 0);
        for (int k = 0; k < beta.length; k++) {
            Vectors.addMultiple(beta[k], w[neighbours[j][k]], row, row.length);
        }
        row[j] = variance;
        for (int i = 0; i < row.length; i++) {
            w[i][j] = row[i];
        }
    }
}
