package io.gsadmm.model.regression.internal;

import io.gsadmm.internal.arguments.Require;
import java.io.Serializable;
import java.util.Arrays;

/** The weighted mean and spread, and the range, of each feature and then of the response, by Welford's updates. */
public final class Moments implements Serializable {
    private static final long serialVersionUID = 1;
    /** The square of a spread below this has lost digits. */
    private static final double LEAST_SPREAD = 1e-150;

    private final double[] mean;
    private final double[] squares;
    private final double[] least;
    private final double[] greatest;
    private long count;
    private double weight;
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

    /** Of sparse rows: each column's entries are taken one by one, and then all its zeros at once. */
    static Moments of(CompressedRows features, double[] response, double[] weights) {
        Moments moments = new Moments(features.columns());
        for (int i = 0; i < response.length; i++) {
            moments.addResponse(response[i], weights[i]);
        }
        double[] seen = new double[features.columns()];
        int[] entries = new int[seen.length];
        features.visit((i, j, value) -> {
            seen[j] += weights[i];
            entries[j]++;
            moments.add(j, value, weights[i], weights[i] / seen[j]);
        });
        for (int j = 0; j < seen.length; j++) {
            if (entries[j] < response.length) {
                double zeros = Math.max(0, moments.weight - seen[j]);
                moments.add(j, 0, zeros, zeros / moments.weight);
            }
        }
        return moments;
    }

    /** Adds a row of finite numbers, of weight 1. */
    public void add(double[] features, double response) {
        add(features, response, 1);
    }

    void add(double[] features, double response, double rowWeight) {
        addResponse(response, rowWeight);
        double share = rowWeight / weight;
        // Two loops, since the JIT vectorises only short ones.
        for (int j = 0; j < features.length; j++) {
            double change = features[j] - mean[j];
            double moved = mean[j] + change * share;
            mean[j] = moved;
            squares[j] += rowWeight * change * (features[j] - moved);
        }
        for (int j = 0; j < features.length; j++) {
            widen(j, features[j]);
        }
    }

    private void addResponse(double response, double rowWeight) {
        count++;
        weight += rowWeight;
        add(features(), response, rowWeight, rowWeight / weight);
        hasZero |= response == 0;
        if (response != 0 && Math.abs(response) != 1) {
            stray = response;
        }
    }

    private void add(int j, double value, double rowWeight, double share) {
        double change = value - mean[j];
        mean[j] += change * share;
        squares[j] += rowWeight * change * (value - mean[j]);
        widen(j, value);
    }

    private void widen(int j, double value) {
        if (value < least[j]) {
            least[j] = value;
        }
        if (value > greatest[j]) {
            greatest[j] = value;
        }
    }

    /** Adds the rows of another, and returns this. The order of merging shows in the last digits. */
    public Moments merge(Moments other) {
        if (other.count == 0) {
            return this;
        }
        double share = other.weight / (weight + other.weight);
        for (int j = 0; j < mean.length; j++) {
            double change = other.mean[j] - mean[j];
            mean[j] += change * share;
            squares[j] += other.squares[j] + weight * share * change * change;
            least[j] = Math.min(least[j], other.least[j]);
            greatest[j] = Math.max(greatest[j], other.greatest[j]);
        }
        count += other.count;
        weight += other.weight;
        hasZero |= other.hasZero;
        stray = Double.isNaN(stray) ? other.stray : stray;
        return this;
    }

    /** The number of rows. */
    public long count() {
        return count;
    }

    double totalWeight() {
        return weight;
    }

    /** The share of the weight that is in the class 1, of two. */
    double positiveShare() {
        return (mean[features()] - least[features()]) / (1 - least[features()]);
    }

    int features() {
        return mean.length - 1;
    }

    double mean(int column) {
        return mean[column];
    }

    /** The standard deviation with the total weight as divisor; exactly 0 for a constant column. */
    double spread(int column) {
        if (least[column] == greatest[column]) {
            return 0;
        }
        double spread = Math.sqrt(squares[column] / weight);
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
