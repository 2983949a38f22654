package io.gsadmm.model.regression.internal;

import io.gsadmm.Backend;
import io.gsadmm.Outcome;
import io.gsadmm.Status;
import io.gsadmm.WarmStart;
import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.internal.function.Logistic;
import io.gsadmm.linear.LinearMap;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * A fit in the data's own units. It has every method of the public {@code RegressionFit}, so a subclass that only
 * copies it implements that.
 */
public class Estimate implements Outcome {
    private final Account account;
    private final boolean logistic;
    private final int features;
    private final int[] support;
    private final double[] values;
    private final double[] standardised;
    private final double intercept;
    private final double objective;
    private final double dualityGap;

    private record Account(
            Status status,
            int iterations,
            int finishSteps,
            Duration time,
            int threads,
            Backend backend,
            Supplier<WarmStart> state) {}

    Estimate(
            Status status,
            Assessment point,
            Supplier<WarmStart> state,
            Standardisation units,
            Tally tally,
            Workers workers) {
        double[] coefficients = units.coefficients(point.w());
        double unit = units.responseUnit() * units.responseUnit();
        logistic = units.logistic();
        features = coefficients.length;
        support = Indices.nonZero(coefficients);
        values = Indices.gather(coefficients, support);
        standardised = Vectors.of(support.length, k -> units.responseUnit() * point.w()[support[k]]);
        intercept = units.intercept(point.w(), coefficients);
        objective = unit * point.objective();
        dualityGap = unit * point.gap();
        account = new Account(
                status,
                tally.iterations(),
                tally.finishSteps(),
                tally.elapsed(),
                workers.threads(),
                workers.backend(),
                state);
    }

    protected Estimate(Estimate other) {
        account = other.account;
        logistic = other.logistic;
        features = other.features;
        support = other.support;
        values = other.values;
        standardised = other.standardised;
        intercept = other.intercept;
        objective = other.objective;
        dualityGap = other.dualityGap;
    }

    public double[] coefficients() {
        return Indices.scatter(values, support, features);
    }

    public double[] standardisedCoefficients() {
        return Indices.scatter(standardised, support, features);
    }

    public double intercept() {
        return intercept;
    }

    public double predict(double[] row) {
        Require.length("features", row, features);
        return expected(Vectors.dot(values, Indices.gather(row, support), values.length));
    }

    public double[] predictAll(LinearMap rows) {
        Require.that(rows.columns() == features, "features must have %d columns, but has %d", features, rows.columns());
        double[] products = new double[rows.rows()];
        rows.apply(coefficients(), products);
        return Arrays.stream(products).map(this::expected).toArray();
    }

    private double expected(double product) {
        double score = intercept + product;
        return logistic ? Logistic.error(-score) : score;
    }

    public double dualityGap() {
        return dualityGap;
    }

    @Override
    public Status status() {
        return account.status;
    }

    @Override
    public double objective() {
        return objective;
    }

    @Override
    public int iterations() {
        return account.iterations;
    }

    @Override
    public int finishSteps() {
        return account.finishSteps;
    }

    @Override
    public Duration solveTime() {
        return account.time;
    }

    @Override
    public int threads() {
        return account.threads;
    }

    @Override
    public Backend backend() {
        return account.backend;
    }

    @Override
    public WarmStart warmStart() {
        return account.state.get();
    }

    @Override
    public String toString() {
        return status() + " after " + iterations() + " iterations, objective " + objective;
    }
}
