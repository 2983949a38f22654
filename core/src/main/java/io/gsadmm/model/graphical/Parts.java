package io.gsadmm.model.graphical;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import java.util.Arrays;

/**
 * The matrices of some rows of a data set. A few rows may hold a constant, or two variables that never meet; such
 * entries are 0, where the whole data set would be refused.
 */
final class Parts {
    private final double[][] samples;
    private final boolean standardised;
    private final Correlation correlation;
    private final Workers workers;
    private final double[] variances;

    Parts(SelectionOptions options, double[][] samples, Workers workers) {
        this.samples = samples;
        this.workers = workers;
        standardised = options.scale == Scale.CORRELATION;
        correlation = options.correlation;
        double[][] whole = covariance(samples);
        variances = Vectors.of(whole.length, i -> whole[i][i]);
    }

    /** A fold's own matrix. All folds are scaled by the variances of the whole, so that their scores compare. */
    double[][] heldOut(int[] rows) {
        if (correlation != Correlation.PEARSON) {
            return subsample(rows);
        }
        double[][] c = covariance(pick(rows));
        double[] sd = Vectors.of(c.length, i -> standardised ? Math.sqrt(variances[i]) : 1);
        for (int i = 0; i < c.length; i++) {
            for (int j = 0; j < c.length; j++) {
                c[i][j] /= sd[i] * sd[j];
            }
        }
        return c;
    }

    /** The same to fit on, where a variable that varies only in other rows must not get an infinite precision. */
    double[][] training(int[] rows) {
        double[][] c = heldOut(rows);
        for (int i = 0; i < c.length; i++) {
            c[i][i] = c[i][i] > 0 ? c[i][i] : standardised ? 1 : variances[i];
        }
        return c;
    }

    /** The matrix that these rows would give as a data set of their own. */
    double[][] subsample(int[] rows) {
        if (!standardised) {
            return training(rows);
        }
        double[][] values = correlation == Correlation.PEARSON ? pick(rows) : Ranks.of(pick(rows), workers);
        double[][] c = new Pairwise(values, workers.backend()).matrix(Scale.CORRELATION);
        for (int i = 0; i < c.length; i++) {
            c[i][i] = 1;
        }
        if (correlation != Correlation.PEARSON) {
            Ranks.refine(values, correlation, c, workers);
        }
        return c;
    }

    private double[][] covariance(double[][] rows) {
        return Fold.complete(rows)
                ? SampleCovariance.of(rows, workers)
                : new Pairwise(rows, workers.backend()).matrix(Scale.COVARIANCE);
    }

    private double[][] pick(int[] rows) {
        return Arrays.stream(rows).mapToObj(i -> samples[i]).toArray(double[][]::new);
    }
}
