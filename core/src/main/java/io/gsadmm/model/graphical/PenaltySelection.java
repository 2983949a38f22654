package io.gsadmm.model.graphical;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.internal.arguments.Copies;
import io.gsadmm.internal.arguments.Require;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Chooses the penalties of a {@link LatentGraphicalLasso} or a {@link GraphicalLasso} on a grid, and fits the model
 * there. A penalty that is not given gets a grid derived from the data. The result is the same for every number of
 * threads. Immutable: each setter returns a changed copy.
 */
public final class PenaltySelection {
    final SelectionOptions options;

    private PenaltySelection(SelectionOptions options) {
        this.options = options;
    }

    /**
     * Starts from observations.
     *
     * @param samples one observation a row, which are copied; NaN is a missing value, and makes every covariance
     *     {@linkplain Covariances#pairwise(double[][], Scale) pairwise}
     * @param scale whether the models are fitted to their correlation or their covariance
     * @return a selection of nu and mu for the latent model, by the extended BIC
     * @throws IllegalArgumentException if there are fewer than two samples, or they are ragged or infinite
     */
    public static PenaltySelection ofSamples(double[][] samples, Scale scale) {
        Pairwise.width(samples);
        return new PenaltySelection(new SelectionOptions(
                List.<double[][]>of(Copies.of(samples)),
                Objects.requireNonNull(scale),
                List.of((long) samples.length),
                null));
    }

    /**
     * Starts from a covariance or correlation matrix, which allows no criterion but the extended BIC.
     *
     * @param covariance the matrix C, which is copied
     * @param sampleCount the number of observations that it was computed from, at least 2
     * @return a selection of nu and mu for the latent model
     * @throws IllegalArgumentException if the matrix is empty, ragged, not finite or not symmetric
     */
    public static PenaltySelection of(double[][] covariance, long sampleCount) {
        return new PenaltySelection(new SelectionOptions(
                List.<double[][]>of(Covariances.symmetric("covariance", covariance)),
                null,
                List.of(sampleCount),
                null));
    }

    /**
     * Sets the model.
     *
     * @param latent by default true, for the latent model; false for the plain graphical lasso, which has no mu
     * @return the changed copy
     */
    public PenaltySelection latent(boolean latent) {
        return change(o -> o.latent = latent);
    }

    /**
     * Gives the values of nu to try.
     *
     * @param nu in any order, none negative; a single value fixes it
     * @return the changed copy
     */
    public PenaltySelection nu(double... nu) {
        return new PenaltySelection(options.withNu(nu));
    }

    /**
     * Gives the values of mu to try.
     *
     * @param mu in any order, all positive; a single value fixes it
     * @return the changed copy
     */
    public PenaltySelection mu(double... mu) {
        return new PenaltySelection(options.withMu(mu));
    }

    /**
     * Sets the measure of association, for all the samples and for each fold or subsample.
     *
     * @param correlation by default {@link Correlation#PEARSON}
     * @return the changed copy
     * @throws IllegalArgumentException if ranks are asked for without samples, or on the covariance scale
     */
    public PenaltySelection correlation(Correlation correlation) {
        return new PenaltySelection(options.withCorrelation(correlation));
    }

    /**
     * Sets how the points are scored.
     *
     * @param criterion by default {@link Criterion#EBIC}
     * @return the changed copy
     * @throws IllegalArgumentException if it needs the samples, and only their covariance was given
     */
    public PenaltySelection criterion(Criterion criterion) {
        return new PenaltySelection(options.withCriterion(criterion));
    }

    /**
     * Sets the number of folds of cross-validation.
     *
     * @param folds at least 2, by default 5
     * @return the changed copy
     */
    public PenaltySelection folds(int folds) {
        return change(o -> o.folds = Require.atLeast("folds", folds, 2));
    }

    /**
     * Sets the number of subsamples over which stability is measured.
     *
     * @param subsamples at least 2, by default 20
     * @return the changed copy
     */
    public PenaltySelection subsamples(int subsamples) {
        return change(o -> o.subsamples = Require.atLeast("subsamples", subsamples, 2));
    }

    /**
     * Sets the most instability that {@link Criterion#STABILITY} accepts. A larger one keeps more edges.
     *
     * @param instability above 0 and below 0.5, by default 0.05
     * @return the changed copy
     */
    public PenaltySelection instability(double instability) {
        return new PenaltySelection(options.withInstability(instability));
    }

    /**
     * Sets the seed from which folds and subsamples are drawn.
     *
     * @param seed by default 0
     * @return the changed copy
     */
    public PenaltySelection seed(long seed) {
        return change(o -> o.seed = seed);
    }

    /**
     * Switches the penalty on the diagonal of S.
     *
     * @param penalizeDiagonal by default true
     * @return the changed copy
     */
    public PenaltySelection penalizeDiagonal(boolean penalizeDiagonal) {
        return change(o -> o.penalizeDiagonal = penalizeDiagonal);
    }

    /**
     * Names the variables in error messages and in the diagnosis.
     *
     * @param names one for each variable; by default they are called by their index, from 0
     * @return the changed copy
     */
    public PenaltySelection names(List<String> names) {
        return change(o -> o.variables = Variables.named(names, o.width()));
    }

    /**
     * Sets the listener.
     *
     * @param listener hears of each fit of the search, and may cancel
     * @return the changed copy
     */
    public PenaltySelection listener(SelectionListener listener) {
        return change(o -> o.listener = Objects.requireNonNull(listener));
    }

    private PenaltySelection change(Consumer<SelectionOptions> edit) {
        return new PenaltySelection(options.with(edit));
    }

    /**
     * Selects with default settings.
     *
     * @param solver the solver
     * @return the scores and the fit at the best point
     */
    public Selection select(Solver solver) {
        return select(solver, Settings.defaults());
    }

    /**
     * Selects, with the paths running side by side on the solver's threads. The fits of the search take the settings'
     * tolerance and iteration limit; the final fit takes all the settings. The time limit covers the whole call. The
     * settings' listener hears of every iteration of every fit, one call at a time; it, or an interrupt, may cancel.
     *
     * @param solver the solver
     * @param settings the settings
     * @return the scores and the fit at the best point
     * @throws IllegalArgumentException if the data or the penalties do not suit the model, or it cannot fit in memory
     */
    public Selection select(Solver solver, Settings settings) {
        return new Search(options, solver, settings, null).run().ofOneNetwork();
    }

    /**
     * Selects, with the paths running wherever the runner puts them. It picks what {@link #select(Solver, Settings)}
     * picks. Listeners and the time limit act only once the runner has returned.
     *
     * @param solver the solver of the final fit
     * @param settings the settings
     * @param runner runs the fits of the search, in one call or a few
     * @return the scores and the fit at the best point
     */
    public Selection select(Solver solver, Settings settings, SelectionWork.Runner runner) {
        return new Search(options, solver, settings, runner).run().ofOneNetwork();
    }
}
