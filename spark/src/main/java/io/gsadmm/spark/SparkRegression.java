package io.gsadmm.spark;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.model.regression.Loss;
import io.gsadmm.model.regression.Regression;
import io.gsadmm.model.regression.RegressionFit;
import io.gsadmm.model.regression.internal.Consensus;
import io.gsadmm.model.regression.internal.Estimate;
import io.gsadmm.model.regression.internal.Penalty;
import java.util.Objects;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * The model of {@link Regression} on a data set. Each partition that has rows is a shard, and stays on its executor
 * with its factorisation. The iteration runs on the driver and sends out one job each time round.
 *
 * <p>The model is immutable: each setter returns a changed copy.
 */
public final class SparkRegression {
    private final NumericColumns columns;
    private final int response;
    private final Loss loss;
    private final double alpha;
    private final double l1Ratio;

    private SparkRegression(NumericColumns columns, int response, Loss loss, double alpha, double l1Ratio) {
        this.columns = columns;
        this.response = response;
        this.loss = loss;
        this.alpha = alpha;
        this.l1Ratio = l1Ratio;
    }

    /**
     * Starts a lasso with the squared loss. It reads no rows yet.
     *
     * @param data one observation a row; a partition must have the same rows each time that it is computed
     * @param response the name of the column to predict; the others are the features, in their order
     * @return a model that still needs {@link #alpha}
     * @throws IllegalArgumentException if a column is not numeric, or the response is absent or the only column
     */
    public static SparkRegression of(Dataset<Row> data, String response) {
        NumericColumns columns = new NumericColumns(data);
        int index = columns.indexOf(response);
        Require.that(columns.names().size() > 1, "the data set has no column but the response '%s'", response);
        return new SparkRegression(columns, index, Loss.SQUARED, Double.NaN, 1);
    }

    /**
     * Sets the loss.
     *
     * @param loss by default {@link Loss#SQUARED}
     * @return the changed copy
     */
    public SparkRegression loss(Loss loss) {
        return new SparkRegression(columns, response, Objects.requireNonNull(loss), alpha, l1Ratio);
    }

    /**
     * Sets the strength of the penalty.
     *
     * @param alpha positive; a larger one leaves fewer features
     * @return the changed copy
     */
    public SparkRegression alpha(double alpha) {
        return new SparkRegression(columns, response, loss, Consensus.requireAlpha(alpha), l1Ratio);
    }

    /**
     * Sets the mix of the penalty.
     *
     * @param l1Ratio from 0, for ridge regression, to the default 1, for the lasso
     * @return the changed copy
     */
    public SparkRegression l1Ratio(double l1Ratio) {
        return new SparkRegression(columns, response, loss, alpha, Consensus.requireL1Ratio(l1Ratio));
    }

    /**
     * Fits the model with default settings.
     *
     * @return the fit
     */
    public RegressionFit fit() {
        return fit(Settings.defaults());
    }

    /**
     * Fits the model. It reads the data set twice, and releases what it caches however it ends. Limits, the listener
     * and an interrupt act between iterations.
     *
     * @param settings as for {@link Regression#fit(Solver, Settings)}
     * @return the fit, whose threads and back end are the driver's
     * @throws IllegalArgumentException if alpha is not set, there are no rows, a value is null or not finite, or the
     *     logistic loss does not find two classes
     * @throws IllegalStateException if a job fails for good, or a partition's rows change
     */
    public RegressionFit fit(Settings settings) {
        long began = System.nanoTime();
        Require.that(!Double.isNaN(alpha), "alpha is not set");
        RemoteShards shards = new RemoteShards(columns, response, loss == Loss.LOGISTIC);
        try (Solver solver = new ClusterSolver(shards)) {
            return new Fit(Consensus.fit(shards, new Penalty(shards.units(), alpha, l1Ratio), solver, settings, began));
        }
    }

    private static final class Fit extends Estimate implements RegressionFit {
        Fit(Estimate estimate) {
            super(estimate);
        }
    }
}
