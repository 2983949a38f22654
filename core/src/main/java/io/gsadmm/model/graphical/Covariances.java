package io.gsadmm.model.graphical;

import io.gsadmm.Backend;
import io.gsadmm.Workers;
import io.gsadmm.internal.arguments.Copies;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.internal.tasks.CallingThread;
import io.gsadmm.internal.tasks.Stripes;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Covariance and correlation matrices from samples. */
public final class Covariances {
    /** Entries may differ from their mirror image by this much, in units of correlation, as rounded ones do. */
    private static final double ASYMMETRY = 1e-5;

    private Covariances() {}

    /**
     * Computes the matrix that the models are fitted to.
     *
     * @param samples one observation a row, at least two
     * @param scale which matrix
     * @return a symmetric matrix with a row for each column of the samples
     * @throws IllegalArgumentException if the samples are ragged or not finite, or a constant column has no correlation
     */
    public static double[][] ofSamples(double[][] samples, Scale scale) {
        return complete(samples, scale, Variables.UNNAMED, CallingThread.ALONE);
    }

    /**
     * Computes the matrix that the models are fitted to, with names for error messages.
     *
     * @param samples one observation a row, at least two
     * @param scale which matrix
     * @param names one for each column
     * @return a symmetric matrix with a row for each column of the samples
     * @throws IllegalArgumentException if the samples are ragged or not finite, or a constant column has no correlation
     */
    public static double[][] ofSamples(double[][] samples, Scale scale, List<String> names) {
        double[][] c = SampleCovariance.of(samples, CallingThread.ALONE);
        return scaled(c, scale, Variables.named(names, c.length));
    }

    /**
     * Computes each entry from the rows in which both of its variables are present, about the means of those rows. A
     * correlation also takes its two variances from those rows. The result may be indefinite.
     *
     * @param samples one observation a row, with NaN for a missing value
     * @param scale which matrix
     * @return a symmetric matrix with a row for each column of the samples
     * @throws IllegalArgumentException if the samples are ragged or infinite, two variables share fewer than two rows,
     *     or a constant column has no correlation
     */
    public static double[][] pairwise(double[][] samples, Scale scale) {
        return Pairwise.matrix(samples, scale, Variables.UNNAMED, Backend.AUTO);
    }

    /**
     * Computes {@link #pairwise(double[][], Scale)}, with names for error messages.
     *
     * @param samples one observation a row, with NaN for a missing value
     * @param scale which matrix
     * @param names one for each column
     * @return a symmetric matrix with a row for each column of the samples
     */
    public static double[][] pairwise(double[][] samples, Scale scale, List<String> names) {
        return Pairwise.matrix(samples, scale, Variables.named(names, Pairwise.width(samples)), Backend.AUTO);
    }

    /**
     * Checks a given covariance and scales it, with names for error messages. An asymmetry from rounding is averaged
     * out.
     *
     * @param covariance a symmetric matrix
     * @param scale whether to return its correlation matrix or the covariance itself
     * @param names one for each variable
     * @return an exactly symmetric matrix
     * @throws IllegalArgumentException if the matrix is not finite or not symmetric, or a variable has no correlation
     */
    public static double[][] ofCovariance(double[][] covariance, Scale scale, List<String> names) {
        Variables variables = Variables.named(names, covariance.length);
        return scaled(symmetric("covariance", covariance, variables), scale, variables);
    }

    /**
     * Computes the matrix that the models are fitted to, on a solver's threads and back end. NaN is a missing value;
     * each entry then comes from the rows that have both of its variables, and the result may be indefinite.
     *
     * @param samples one observation a row
     * @param scale the scale, which for ranks must be the correlation
     * @param correlation the measure of association
     * @param names a name for each variable, for error messages
     * @param workers a solver
     * @return the matrix
     * @throws IllegalArgumentException if the samples are ragged or infinite, two variables share fewer than two rows,
     *     or a constant column has no correlation
     */
    public static double[][] of(
            double[][] samples, Scale scale, Correlation correlation, List<String> names, Workers workers) {
        return of(samples, scale, correlation, Variables.named(names, Pairwise.width(samples)), workers);
    }

    static double[][] of(
            double[][] samples, Scale scale, Correlation correlation, Variables variables, Workers workers) {
        Require.that(
                correlation == Correlation.PEARSON || scale == Scale.CORRELATION,
                "ranks have no covariance; use the correlation scale");
        double[][] values = correlation == Correlation.PEARSON ? samples : Ranks.of(samples, workers);
        double[][] c = Fold.complete(values)
                ? complete(values, scale, variables, workers)
                : Pairwise.matrix(values, scale, variables, workers.backend());
        if (correlation != Correlation.PEARSON) {
            Ranks.refine(values, correlation, c, workers);
        }
        return c;
    }

    /** As {@link #ofSamples(double[][], Scale)}, on a solver's threads and back end. */
    static double[][] complete(double[][] samples, Scale scale, Variables variables, Workers workers) {
        return scaled(SampleCovariance.of(samples, workers), scale, variables, workers);
    }

    /**
     * Scales a covariance to a unit diagonal.
     *
     * @param covariance a symmetric matrix
     * @return the correlation matrix
     * @throws IllegalArgumentException if a variance is not positive
     */
    public static double[][] toCorrelation(double[][] covariance) {
        return scaled(symmetric("covariance", covariance), Scale.CORRELATION, Variables.UNNAMED);
    }

    /** Scales in place. */
    static double[][] scaled(double[][] c, Scale scale, Variables variables) {
        return scaled(c, scale, variables, CallingThread.ALONE);
    }

    private static double[][] scaled(double[][] c, Scale scale, Variables variables, Workers workers) {
        requireVariances(c, scale, variables);
        if (scale == Scale.COVARIANCE) {
            return c;
        }
        double[] sd = new double[c.length];
        Arrays.setAll(sd, i -> Math.sqrt(c[i][i]));
        Stripes.forEach(workers, c.length, Stripes.columns(c.length), (from, to) -> {
            for (int i = from; i < to; i++) {
                for (int j = 0; j < c.length; j++) {
                    c[i][j] /= sd[i] * sd[j];
                }
                c[i][i] = 1;
            }
        });
        return c;
    }

    /** Refuses a variance that is negative or has overflowed, and for a correlation one that is 0. */
    static void requireVariances(double[][] c, Scale scale, Variables variables) {
        for (int i = 0; i < c.length; i++) {
            if (!(c[i][i] >= 0 && Double.isFinite(c[i][i]))) {
                throw Require.refusal(
                        "the variance of variable %s must be finite and not negative, but is %s",
                        variables.name(i), c[i][i]);
            }
        }
        List<Integer> constant =
                IntStream.range(0, c.length).filter(i -> c[i][i] == 0).boxed().toList();
        Require.that(
                scale == Scale.COVARIANCE || constant.isEmpty(),
                "a constant has no correlation: leave out %s, or use the covariance scale with a penalised diagonal",
                variables.list(constant));
    }

    /** An exactly symmetric copy of a matrix that is symmetric up to rounding. */
    static double[][] symmetric(String name, double[][] matrix) {
        return symmetric(name, matrix, Variables.UNNAMED);
    }

    private static double[][] symmetric(String name, double[][] matrix, Variables variables) {
        int n = Require.matrix(name, matrix).length;
        Require.that(matrix[0].length == n, "%s must be square, but is %d x %d", name, n, matrix[0].length);
        double[] sd = new double[n];
        Arrays.setAll(sd, i -> Math.sqrt(Math.abs(matrix[i][i])));
        double[][] copy = Copies.of(matrix);
        for (int j = 0; j < n; j++) {
            symmetriseRow(name, copy, sd, j, variables);
        }
        return copy;
    }

    private static void symmetriseRow(String name, double[][] a, double[] sd, int j, Variables variables) {
        for (int i = 0; i < j; i++) {
            double upper = a[i][j];
            double lower = a[j][i];
            if (upper != lower) {
                if (Math.abs(upper - lower) > ASYMMETRY * Math.max(sd[i] * sd[j], Math.abs(upper))) {
                    throw Require.refusal(
                            "%s is not symmetric: entry %s is %s, but %s is %s",
                            name, variables.entry(i, j), upper, variables.entry(j, i), lower);
                }
                a[i][j] = upper / 2 + lower / 2;
                a[j][i] = a[i][j];
            }
        }
    }
}
