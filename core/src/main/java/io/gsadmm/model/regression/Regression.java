package io.gsadmm.model.regression;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.internal.arguments.Copies;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.model.regression.internal.Consensus;
import io.gsadmm.model.regression.internal.Estimate;
import io.gsadmm.model.regression.internal.LocalShards;
import java.util.Objects;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Linear or logistic regression with a lasso or elastic net penalty and a free intercept. The rows are split into
 * shards, which are fitted in parallel and made to agree.
 *
 * <pre>{@code
 * minimise  mean loss + alpha sum_j ( l1Ratio |sd_j w_j| + (1 - l1Ratio) (sd_j w_j)^2 / 2 )
 * }</pre>
 *
 * <p>Here sd_j is the standard deviation of feature j with divisor N, so the units of the features do not matter. A fit
 * is solved when its duality gap is at most the tolerance times the objective. The model is immutable: each setter
 * returns a changed copy.
 */
public final class Regression {
    private static final int AUTOMATIC = 0;
    private static final int MOST_AUTOMATIC_SHARDS = 64;
    /** With this many rows a feature, shards are alike and agree quickly. */
    private static final int ROWS_PER_FEATURE = 20;

    private static final int LEAST_SHARD_ROWS = 2000;
    /** The engine's vectors for each variable of each shard, acceleration included. */
    private static final int ENGINE_VECTORS = 40;

    final double[][] features;
    final double[] response;
    final Loss loss;
    private final double alpha;
    final double l1Ratio;
    private final int shards;

    private Regression(double[][] features, double[] response, Loss loss, double alpha, double l1Ratio, int shards) {
        this.features = features;
        this.response = response;
        this.loss = loss;
        this.alpha = alpha;
        this.l1Ratio = l1Ratio;
        this.shards = shards;
    }

    /**
     * Starts a lasso with the squared loss.
     *
     * @param features one observation a row, which is copied
     * @param response one number for each row, which is copied
     * @return a model that still needs {@link #alpha}
     * @throws IllegalArgumentException if the data are empty, ragged or not finite, or differ in length
     */
    public static Regression of(double[][] features, double[] response) {
        return new Regression(
                Require.matrix("features", Copies.of(features)),
                Require.finite("response", Require.length("response", response.clone(), features.length)),
                Loss.SQUARED,
                Double.NaN,
                1,
                AUTOMATIC);
    }

    /**
     * Starts a lasso with the squared loss.
     *
     * @param features one observation a row, which is copied
     * @param response one number for each row, which is copied
     * @return a model that still needs {@link #alpha}
     */
    public static Regression of(RealMatrix features, RealVector response) {
        return of(features.getData(), response.toArray());
    }

    /**
     * Sets the loss.
     *
     * @param loss by default {@link Loss#SQUARED}
     * @return the changed copy
     */
    public Regression loss(Loss loss) {
        return new Regression(features, response, Objects.requireNonNull(loss), alpha, l1Ratio, shards);
    }

    /**
     * Sets the strength of the penalty.
     *
     * @param alpha positive; a larger one leaves fewer features
     * @return the changed copy
     */
    public Regression alpha(double alpha) {
        return new Regression(features, response, loss, Consensus.requireAlpha(alpha), l1Ratio, shards);
    }

    /**
     * Sets the mix of the penalty.
     *
     * @param l1Ratio from 0, for ridge regression, to the default 1, for the lasso
     * @return the changed copy
     */
    public Regression l1Ratio(double l1Ratio) {
        return new Regression(features, response, loss, alpha, Consensus.requireL1Ratio(l1Ratio), shards);
    }

    /**
     * Sets the number of shards, and so the most threads that the fit can use. It changes the speed, not the optimum.
     *
     * @param shards from 1 to the number of rows; by default it follows from the shape of the data
     * @return the changed copy
     */
    public Regression shards(int shards) {
        Require.that(
                shards >= 1 && shards <= response.length,
                "shards must be from 1 to the number of rows, %d, but is %d",
                response.length,
                shards);
        return new Regression(features, response, loss, alpha, l1Ratio, shards);
    }

    /**
     * Fits the model with default settings.
     *
     * @param solver the solver
     * @return the fit
     */
    public RegressionFit fit(Solver solver) {
        return fit(solver, Settings.defaults());
    }

    /**
     * Fits the model. A warm start is that of an earlier fit with the same loss and as many features, whatever its
     * rows, penalty and shards.
     *
     * @param solver the solver
     * @param settings the settings; the data are standardised whatever they say of scaling, and a listener sees the
     *     residuals in those units
     * @return the fit
     * @throws IllegalArgumentException if alpha is not set, the logistic loss does not find two classes, or the problem
     *     cannot fit in memory
     */
    public RegressionFit fit(Solver solver, Settings settings) {
        long began = System.nanoTime();
        Require.that(!Double.isNaN(alpha), "alpha is not set");
        return fit(shard(features, response, solver), alpha, solver, settings, began);
    }

    /** Deals all rows, or some of them, into shards. */
    LocalShards shard(double[][] rows, double[] values, Solver solver) {
        int count = Math.min(values.length, shards == AUTOMATIC ? automaticShards() : shards);
        requireMemory(count);
        return new LocalShards(rows, values, loss == Loss.LOGISTIC, count, solver);
    }

    RegressionFit fit(LocalShards data, double penalty, Solver solver, Settings settings, long began) {
        Estimate estimate = new Consensus(data, data.units(), penalty, l1Ratio).fit(solver, settings, began);
        return new Fit(estimate, estimate.status());
    }

    /** One of this class's fits, as the end of a search that has this status. */
    static RegressionFit withStatus(RegressionFit fit, Status status) {
        return new Fit((Estimate) fit, status);
    }

    /** It must not depend on the threads, or the result would. */
    private int automaticShards() {
        long rows = Math.max(LEAST_SHARD_ROWS, (long) ROWS_PER_FEATURE * features[0].length);
        return Integer.highestOneBit((int) Math.max(1, Math.min(MOST_AUTOMATIC_SHARDS, response.length / rows)));
    }

    private void requireMemory(int count) {
        double rows = response.length;
        double columns = features[0].length + 1.0;
        double order = Math.min(columns, Math.ceil(rows / count));
        Require.memory(
                "a regression on " + response.length + " rows and " + features[0].length + " features",
                Double.BYTES * (2 * rows * columns + (count + 1) * (order * order + ENGINE_VECTORS * columns)));
    }

    private static final class Fit extends Estimate implements RegressionFit {
        private final Status status;

        Fit(Estimate estimate, Status status) {
            super(estimate);
            this.status = status;
        }

        @Override
        public Status status() {
            return status;
        }
    }
}
