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
        means = IntStream.range(0, features).mapToDouble(moments::mean).toArray();
        factors = IntStream.range(0, features)
                .mapToDouble(moments::spread)
                .map(spread -> spread == 0 ? 0 : 1 / spread)
                .toArray();
        responseMean = logistic ? 0 : moments.mean(features);
        responseUnit = logistic || moments.spread(features) == 0 ? 1 : moments.spread(features);
    }

    /** The number of variables of a shard, and of the consensus. */
    public int size() {
        return means.length + (logistic ? 1 : 0);
    }

    boolean logistic() {
        return logistic;
    }

    long rows() {
        return rows;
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
        for (int j = 0; j < means.length; j++) {
            row[j] = (features[j] - means[j]) * factors[j];
        }
        Arrays.fill(row, means.length, row.length, 1);
        return row;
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
        Arrays.setAll(coefficients, j -> w[j] * factors[j] == 0 ? 0 : responseUnit * w[j] * factors[j]);
        return coefficients;
    }

    double intercept(double[] w) {
        return (logistic ? w[means.length] : responseMean) - Vectors.dot(coefficients(w), means, means.length);
    }
}
