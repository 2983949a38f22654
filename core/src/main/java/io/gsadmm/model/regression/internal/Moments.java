package io.gsadmm.model.regression.internal;

import io.gsadmm.internal.arguments.Require;
import java.io.Serializable;
import java.util.Arrays;

/** The mean, spread and range of each feature, and of the response as a last column, by Welford's updates. */
public final class Moments implements Serializable {
    private static final long serialVersionUID = 1;
    /** The square of a spread below this has lost digits. */
    private static final double LEAST_SPREAD = 1e-150;

    private final double[] mean;
    private final double[] squares;
    private final double[] least;
    private final double[] greatest;
    private long count;
    /** A response that is not -1, 0 or 1, or NaN if there is none. */
    private double stray = Double.NaN;

    private boolean hasZero;

    /** The moments of no rows. */
    public Moments(int features) {
        mean = new double[features + 1];
        squares = new double[features + 1];
        least = new double[features + 1];
        greatest = new double[features + 1];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        Arrays.fill(greatest, Double.NEGATIVE_INFINITY);
    }

    /** Adds a row of finite numbers. */
    public void add(double[] features, double response) {
        double share = 1.0 / ++count;
        for (int j = 0; j < features.length; j++) {
            add(j, features[j], share);
        }
        add(features.length, response, share);
        hasZero |= response == 0;
        if (response != 0 && Math.abs(response) != 1) {
            stray = response;
        }
    }

    private void add(int j, double value, double share) {
        double change = value - mean[j];
        mean[j] += change * share;
        squares[j] += change * (value - mean[j]);
        least[j] = Math.min(least[j], value);
        greatest[j] = Math.max(greatest[j], value);
    }

    /** Adds the rows of another, and returns this. The order of merging shows in the last digits. */
    public Moments merge(Moments other) {
        if (other.count == 0) {
            return this;
        }
        double share = (double) other.count / (count + other.count);
        for (int j = 0; j < mean.length; j++) {
            double change = other.mean[j] - mean[j];
            mean[j] += change * share;
            squares[j] += other.squares[j] + count * share * change * change;
            least[j] = Math.min(least[j], other.least[j]);
            greatest[j] = Math.max(greatest[j], other.greatest[j]);
        }
        count += other.count;
        hasZero |= other.hasZero;
        stray = Double.isNaN(stray) ? other.stray : stray;
        return this;
    }

    /** The number of rows. */
    public long count() {
        return count;
    }

    int features() {
        return mean.length - 1;
    }

    double mean(int column) {
        return mean[column];
    }

    /** The standard deviation with divisor N; exactly 0 for a constant column. */
    double spread(int column) {
        if (least[column] == greatest[column]) {
            return 0;
        }
        double spread = Math.sqrt(squares[column] / count);
        Require.that(
                spread >= LEAST_SPREAD && Double.isFinite(spread),
                "%s runs from %s to %s, where its variance cannot be computed; change its unit",
                column == features() ? "the response" : "feature " + column,
                least[column],
                greatest[column]);
        return spread;
    }

    void requireTwoClasses() {
        String demand = "the logistic loss needs a response of 0 and 1, or of -1 and 1, but";
        double low = least[features()];
        double high = greatest[features()];
        Require.that(Double.isNaN(stray), "%s it has the value %s", demand, stray);
        Require.that(low < high, "%s it is %s in every row", demand, low);
        Require.that(!(low == -1 && hasZero), "%s it has both -1 and 0", demand);
    }
}
