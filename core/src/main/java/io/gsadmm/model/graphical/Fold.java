package io.gsadmm.model.graphical;

import io.gsadmm.Backend;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Copies;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.model.internal.Deal;
import java.io.Serializable;
import java.util.Arrays;

/** A covariance to fit, and the one to score the fit on. */
final class Fold implements Serializable {
    private static final long serialVersionUID = 1;

    final double[][] training;
    final double[][] scoring;

    private Fold(double[][] training, double[][] scoring) {
        this.training = training;
        this.scoring = scoring;
    }

    /**
     * All the data, for an information criterion. Its refit has no penalty to bound it, so for scoring the variances
     * grow by one sample's worth, and by what makes an indefinite matrix semidefinite. A constant counts as variance 1.
     */
    static Fold[] whole(double[][] c, long sampleCount, Backend backend) {
        double ridge = 1.0 / sampleCount + Math.max(0, -Spectrum.ofCorrelation(c, backend)[0]);
        double[][] scoring = Copies.of(c);
        for (int i = 0; i < c.length; i++) {
            scoring[i][i] = c[i][i] > 0 ? (1 + ridge) * c[i][i] : 1;
        }
        return new Fold[] {new Fold(c, scoring)};
    }

    /** Deals the samples into folds. All are scaled by the variances of the whole, so that their scores compare. */
    static Fold[] deal(SelectionOptions options, Backend backend) {
        double[][] samples = options.data;
        int count = options.folds;
        Require.that(
                samples.length >= 2L * count,
                "%d folds need at least %d samples, but there are %d",
                count,
                2L * count,
                samples.length);
        int n = samples[0].length;
        Require.memory("cross-validation of " + n + " variables on " + count + " folds", 16.0 * (count + 1) * n * n);
        double[][] whole = covariance(samples, backend);
        double[] sd = new double[n];
        Arrays.setAll(sd, i -> options.scale == Scale.CORRELATION ? Math.sqrt(whole[i][i]) : 1);
        Deal deal = Deal.of(samples.length, count, options.seed);
        Fold[] folds = new Fold[count];
        for (int f = 0; f < count; f++) {
            double[][] training = covariance(rows(samples, deal.outside(f)), backend);
            for (int i = 0; i < n; i++) {
                // A variable that varies only within the fold would otherwise get an infinite precision.
                training[i][i] = training[i][i] > 0 ? training[i][i] : whole[i][i];
            }
            folds[f] = new Fold(divide(training, sd), divide(covariance(rows(samples, deal.inside(f)), backend), sd));
        }
        return folds;
    }

    static boolean complete(double[][] samples) {
        return Arrays.stream(samples).noneMatch(row -> Double.isNaN(Vectors.dot(row, row, row.length)));
    }

    private static double[][] covariance(double[][] samples, Backend backend) {
        return complete(samples)
                ? Covariances.complete(samples, backend)
                : new Pairwise(samples, backend).matrix(Scale.COVARIANCE);
    }

    private static double[][] rows(double[][] samples, int[] rows) {
        return Arrays.stream(rows).mapToObj(i -> samples[i]).toArray(double[][]::new);
    }

    private static double[][] divide(double[][] c, double[] sd) {
        for (int i = 0; i < c.length; i++) {
            for (int j = 0; j < c.length; j++) {
                c[i][j] /= sd[i] * sd[j];
            }
        }
        return c;
    }
}
