package io.gsadmm.model.regression.internal;

import io.gsadmm.Result;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.internal.function.Logistic;
import io.gsadmm.model.internal.ModelFit;
import java.time.Duration;

/**
 * A fit in the data's own units. It has every method of the public {@code RegressionFit}, so a subclass that only
 * copies it implements that.
 */
public class Estimate implements ModelFit {
    private final Result result;
    private final boolean logistic;
    private final double[] coefficients;
    private final double intercept;
    private final double objective;
    private final double dualityGap;
    private final Duration solveTime;

    Estimate(Result result, Standardisation units, double[] w, double objective, double gap, Duration solveTime) {
        this.result = result;
        this.logistic = units.logistic();
        this.coefficients = units.coefficients(w);
        this.intercept = units.intercept(w);
        this.objective = objective;
        this.dualityGap = gap;
        this.solveTime = solveTime;
    }

    protected Estimate(Estimate other) {
        result = other.result;
        logistic = other.logistic;
        coefficients = other.coefficients;
        intercept = other.intercept;
        objective = other.objective;
        dualityGap = other.dualityGap;
        solveTime = other.solveTime;
    }

    public double[] coefficients() {
        return coefficients.clone();
    }

    public double intercept() {
        return intercept;
    }

    public double predict(double[] features) {
        Require.length("features", features, coefficients.length);
        double score = intercept + Vectors.dot(coefficients, features, features.length);
        return logistic ? Logistic.error(-score) : score;
    }

    public double dualityGap() {
        return dualityGap;
    }

    @Override
    public Result result() {
        return result;
    }

    @Override
    public double objective() {
        return objective;
    }

    @Override
    public Duration solveTime() {
        return solveTime;
    }

    @Override
    public String toString() {
        return status() + " after " + iterations() + " iterations, objective " + objective;
    }
}
