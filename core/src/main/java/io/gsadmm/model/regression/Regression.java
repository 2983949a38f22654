package io.gsadmm.model.regression;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.linear.LinearMap;
import io.gsadmm.model.regression.internal.Consensus;
import io.gsadmm.model.regression.internal.DenseFeatures;
import io.gsadmm.model.regression.internal.Estimate;
import io.gsadmm.model.regression.internal.Features;
import io.gsadmm.model.regression.internal.Fitter;
import io.gsadmm.model.regression.internal.Observations;
import io.gsadmm.model.regression.internal.SparseFeatures;
import java.util.Arrays;
import java.util.List;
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

    /** The same for a feature that is outside the working set. */
    private static final int SCREENING_VECTORS = 6;

    private final Features features;
    private final double[] response;
    /** As given, or all 1. */
    private final double[] weights;

    final Loss loss;
    private final double alpha;
    final double l1Ratio;
    private final int shards;

    private Regression(
            Features features,
            double[] response,
            double[] weights,
            Loss loss,
            double alpha,
            double l1Ratio,
            int shards) {
        this.features = features;
        this.response = response;
        this.weights = weights;
        this.loss = loss;
        this.alpha = alpha;
        this.l1Ratio = l1Ratio;
        this.shards = shards;
    }

    private static Regression start(Features features, int rows, double[] response) {
        return new Regression(
                features,
                Require.finite("response", Require.length("response", response.clone(), rows)),
                Vectors.of(rows, i -> 1),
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
     * @throws IllegalArgumentException if the data are empty, ragged or not finite, or differ in length
     */
    public static Regression of(double[][] features, double[] response) {
        return start(DenseFeatures.of(features), features.length, response);
    }

    /**
     * Starts a lasso with the squared loss on sparse features. They are standardised like any others, but stay sparse.
     *
     * @param features one observation a row; the entries that are not zero are copied, and a map that does not list
     *     them is applied to each unit vector to find them
     * @param response one number for each row, which is copied
     * @return a model that still needs {@link #alpha}
     * @throws IllegalArgumentException if the data are empty or not finite, or differ in length
     */
    public static Regression of(LinearMap features, double[] response) {
        return start(SparseFeatures.of(features), features.rows(), response);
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
     * Weighs the rows, in the mean loss, in the features' means and standard deviations, and in a held-out error. A
     * weight of 2 counts as the row twice, and 0 leaves it out. Only the ratios matter.
     *
     * @param weights one for each row, which are copied; by default all are equal
     * @return the changed copy
     * @throws IllegalArgumentException if a weight is negative or not finite, or all are 0
     */
    public Regression weights(double[] weights) {
        double[] copy = Require.finite("weights", Require.length("weights", weights.clone(), response.length));
        for (int i = 0; i < copy.length; i++) {
            if (copy[i] < 0) {
                throw Require.refusal("weights[%d] must not be negative, but is %s", i, copy[i]);
            }
        }
        Require.that(Vectors.largest(copy) > 0, "the weights are all 0");
        return new Regression(features, response, copy, loss, alpha, l1Ratio, shards);
    }

    /**
     * Sets the loss.
     *
     * @param loss by default {@link Loss#SQUARED}
     * @return the changed copy
     */
    public Regression loss(Loss loss) {
        return new Regression(features, response, weights, Objects.requireNonNull(loss), alpha, l1Ratio, shards);
    }

    /**
     * Sets the strength of the penalty.
     *
     * @param alpha positive; a larger one leaves fewer features
     * @return the changed copy
     */
    public Regression alpha(double alpha) {
        return new Regression(features, response, weights, loss, Consensus.requireAlpha(alpha), l1Ratio, shards);
    }

    /**
     * Sets the mix of the penalty.
     *
     * @param l1Ratio from 0, for ridge regression, to the default 1, for the lasso
     * @return the changed copy
     */
    public Regression l1Ratio(double l1Ratio) {
        return new Regression(features, response, weights, loss, alpha, Consensus.requireL1Ratio(l1Ratio), shards);
    }

    /**
     * Sets the number of shards, and so the most threads that the fit can use. It changes the speed, not the optimum.
     * Each is then a block of its own; by default, those of the squared loss may be added up to one.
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
        return new Regression(features, response, weights, loss, alpha, l1Ratio, shards);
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
        return named(fitter(observations(), 1, solver).fit(alpha, settings, began));
    }

    /**
     * Fits a path with default settings.
     *
     * @param alphas the penalties, best in falling order; the model's own is not used
     * @param solver the solver
     * @return a fit for each alpha
     */
    public List<RegressionFit> path(double[] alphas, Solver solver) {
        return path(alphas, solver, Settings.defaults());
    }

    /**
     * Fits one alpha after another. Each fit starts from the last and reuses its factorisations, which is much faster
     * than separate calls. The time limit, and each fit's time, count from the start of this call.
     *
     * @param alphas the penalties, best in falling order; the model's own is not used
     * @param solver the solver
     * @param settings for every fit; a warm start is for the first
     * @return a fit for each alpha, or up to the one that was cancelled or ran out of time
     * @throws IllegalArgumentException as {@link #fit(Solver, Settings)} does, or if an alpha is not positive
     */
    public List<RegressionFit> path(double[] alphas, Solver solver, Settings settings) {
        long began = System.nanoTime();
        double[] checked = Arrays.stream(alphas).map(Consensus::requireAlpha).toArray();
        Fitter fitter = fitter(observations(), 1, solver);
        return fitter.path(checked, settings, began).stream()
                .map(Regression::named)
                .toList();
    }

    /** The rows that have weight. */
    Observations observations() {
        return Observations.of(features, response, weights);
    }

    /** Prepares all rows or some, if the memory would hold so many such fits at once. */
    Fitter fitter(Observations data, int fitsAtOnce, Solver solver) {
        int count = Math.min(data.count(), shards == AUTOMATIC ? automaticShards() : shards);
        requireMemory(count, fitsAtOnce);
        return new Fitter(data, loss == Loss.LOGISTIC, l1Ratio, count, shards == AUTOMATIC || count == 1, solver);
    }

    static RegressionFit named(Estimate estimate) {
        return withStatus(estimate, estimate.status());
    }

    /** A fit as the end of a search that has this status. */
    static RegressionFit withStatus(Estimate estimate, Status status) {
        return new Fit(estimate, status);
    }

    /** It must not depend on the threads, or the result would. */
    private int automaticShards() {
        long rows = Math.max(LEAST_SHARD_ROWS, (long) ROWS_PER_FEATURE * features.columns());
        return Integer.highestOneBit((int) Math.max(1, Math.min(MOST_AUTOMATIC_SHARDS, response.length / rows)));
    }

    private void requireMemory(int count, int fits) {
        double columns = features.columns() + 1.0;
        boolean dense = features instanceof DenseFeatures;
        double order = dense ? Math.min(columns, Math.ceil((double) response.length / count)) : 0;
        double vectors = dense || l1Ratio == 0 ? ENGINE_VECTORS : SCREENING_VECTORS;
        double data = (dense ? 1 : 1.5) * (features.entries() + response.length);
        double work = (count + 1) * (order * order + vectors * columns);
        Require.memory(
                (fits > 1 ? "cross-validation of a" : "a") + " regression on " + response.length + " rows and "
                        + features.columns() + " features",
                Double.BYTES * ((fits + 1) * data + (dense ? 1 : fits) * work));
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
