package io.gsadmm.model.regression.internal;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The units in which a regression is solved: features, and a numeric response, with mean 0 and variance 1 over all
 * shards. The squared loss then needs no intercept; the logistic loss has one as its last variable. Immutable.
 */
public final class Standardisation implements Serializable {
    private static final long serialVersionUID = 1;

    private final boolean logistic;
    private final long rows;
    private final double totalWeight;
    private final double[] means;
    /** 1 / spread, or 0 for a constant feature, which keeps its coefficient at 0. */
    private final double[] factors;

    private final double responseMean;
    private final double responseUnit;

    /** Refuses data that the loss cannot be fitted to. */
    public Standardisation(Moments moments, boolean logistic) {
        Require.that(moments.count() > 0, "the data have no rows");
        if (logistic) {
            moments.requireTwoClasses();
        }
        this.logistic = logistic;
        int features = moments.features();
        rows = moments.count();
        totalWeight = moments.totalWeight();
        means = IntStream.range(0, features).mapToDouble(moments::mean).toArray();
        factors = IntStream.range(0, features)
                .mapToDouble(moments::spread)
                .map(spread -> spread == 0 ? 0 : 1 / spread)
                .toArray();
        responseMean = logistic ? moments.positiveShare() : moments.mean(features);
        responseUnit = logistic || moments.spread(features) == 0 ? 1 : moments.spread(features);
    }

    /** The number of variables of a shard, and of the consensus. */
    public int size() {
        return means.length + (logistic ? 1 : 0);
    }

    boolean logistic() {
        return logistic;
    }

    public long rows() {
        return rows;
    }

    double totalWeight() {
        return totalWeight;
    }

    /** The best variables that use no feature. */
    double[] withoutFeatures() {
        double[] w = new double[size()];
        if (logistic) {
            w[means.length] = Math.log(responseMean / (1 - responseMean));
        }
        return w;
    }

    double factor(int feature) {
        return factors[feature];
    }

    double feature(int feature, double value) {
        return (value - means[feature]) * factors[feature];
    }

    int features() {
        return means.length;
    }

    double responseUnit() {
        return responseUnit;
    }

    /** A standardised copy of a row, with {@link #size} entries. */
    public double[] row(double[] features) {
        double[] row = new double[size()];
        row(features, 1, row);
        Arrays.fill(row, means.length, row.length, 1);
        return row;
    }

    /** Writes the standardised features, times a number. */
    void row(double[] features, double times, double[] out) {
        for (int j = 0; j < means.length; j++) {
            out[j] = (features[j] - means[j]) * factors[j] * times;
        }
    }

    /** A standardised number, or a class as -1 or 1. */
    public double response(double response) {
        if (logistic) {
            return response == 1 ? 1 : -1;
        }
        return (response - responseMean) / responseUnit;
    }

    double[] coefficients(double[] w) {
        double[] coefficients = new double[means.length];
        for (int j = 0; j < means.length; j++) {
            coefficients[j] = w[j] * factors[j] == 0 ? 0 : responseUnit * w[j] * factors[j];
        }
        return coefficients;
    }

    double intercept(double[] w, double[] coefficients) {
        return (logistic ? w[means.length] : responseMean) - Vectors.dot(coefficients, means, means.length);
    }
}
