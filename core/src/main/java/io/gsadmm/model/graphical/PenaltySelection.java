package io.gsadmm.model.graphical;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.internal.arguments.Copies;
import io.gsadmm.internal.arguments.Require;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Chooses the penalties of a {@link LatentGraphicalLasso} or a {@link GraphicalLasso} on a grid, and fits the model
 * there. A penalty that is not given gets a grid derived from the data. The result is the same for every number of
 * threads. Immutable: each setter returns a changed copy.
 */
public final class PenaltySelection {
    private final SelectionOptions options;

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
        return new PenaltySelection(
                new SelectionOptions(Copies.of(samples), Objects.requireNonNull(scale), samples.length));
    }

    /**
     * Starts from a covariance or correlation matrix, which allows the extended BIC but not cross-validation.
     *
     * @param covariance the matrix C, which is copied
     * @param sampleCount the number of observations that it was computed from, at least 2
     * @return a selection of nu and mu for the latent model
     * @throws IllegalArgumentException if the matrix is empty, ragged, not finite or not symmetric
     */
    public static PenaltySelection of(double[][] covariance, long sampleCount) {
        Require.that(sampleCount >= 2, "the number of samples must be at least 2, but is %d", sampleCount);
        return new PenaltySelection(
                new SelectionOptions(Covariances.symmetric("covariance", covariance), null, sampleCount));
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
        Arrays.stream(nu).forEach(value -> Require.nonNegative("nu", value));
        return change(o -> o.nu = falling("nu", nu));
    }

    /**
     * Gives the values of mu to try.
     *
     * @param mu in any order, all positive; a single value fixes it
     * @return the changed copy
     */
    public PenaltySelection mu(double... mu) {
        Arrays.stream(mu).forEach(value -> Require.positive("mu", value));
        return change(o -> o.mu = falling("mu", mu));
    }

    private static List<Double> falling(String name, double[] values) {
        Require.that(values.length > 0, "%s needs at least one value", name);
        return Arrays.stream(values)
                .boxed()
                .distinct()
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    /**
     * Sets how the points are scored.
     *
     * @param criterion by default {@link Criterion#EBIC}
     * @return the changed copy
     * @throws IllegalArgumentException if cross-validation is asked for without samples
     */
    public PenaltySelection criterion(Criterion criterion) {
        Require.that(
                Objects.requireNonNull(criterion) == Criterion.EBIC || options.scale != null,
                "cross-validation needs the samples, not only their covariance");
        return change(o -> o.criterion = criterion);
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
     * Sets the seed from which the samples are dealt into folds.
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
        return change(o -> o.variables = Variables.named(names, o.data[0].length));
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
        SelectionOptions copy = options.copy();
        edit.accept(copy);
        return new PenaltySelection(copy);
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
        return new Search(options, solver, settings).runHere();
    }

    /**
     * Selects, with the paths running wherever the runner puts them. It picks what {@link #select(Solver, Settings)}
     * picks. Listeners and the time limit act only once the runner has returned.
     *
     * @param solver the solver of the final fit
     * @param settings the settings
     * @param runner runs the fits of the search
     * @return the scores and the fit at the best point
     */
    public Selection select(Solver solver, Settings settings, SelectionWork.Runner runner) {
        return new Search(options, solver, settings).runOn(runner);
    }
}
