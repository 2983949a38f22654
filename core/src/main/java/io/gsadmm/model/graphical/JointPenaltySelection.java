package io.gsadmm.model.graphical;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.internal.arguments.Copies;
import io.gsadmm.internal.arguments.Require;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * Chooses the penalties of a {@link JointGraphicalLasso} on a grid, and fits the model there. It works as a
 * {@link PenaltySelection} does, with gamma as one more penalty. Immutable: each setter returns a changed copy.
 */
public final class JointPenaltySelection {
    private final SelectionOptions options;

    private JointPenaltySelection(SelectionOptions options) {
        this.options = options;
    }

    /**
     * Starts from observations.
     *
     * @param samples for each data set one observation a row, which are copied; NaN is a missing value
     * @param scale whether the model is fitted to their correlations or their covariances
     * @return a selection of nu and gamma by the extended BIC, with group coupling and no hidden factors
     * @throws IllegalArgumentException if the data sets differ in width, or one is too short, ragged or infinite
     */
    public static JointPenaltySelection ofSamples(List<double[][]> samples, Scale scale) {
        List<Long> counts = samples.stream().map(set -> (long) set.length).toList();
        return start(new SelectionOptions(samples, Objects.requireNonNull(scale), counts, Coupling.GROUP), set -> {
            Pairwise.width(set);
            return Copies.of(set);
        });
    }

    /**
     * Starts from covariance or correlation matrices, which allow no criterion but the extended BIC.
     *
     * @param covariances one for each data set, which are copied
     * @param sampleCounts the number of observations behind each, at least 2
     * @return a selection of nu and gamma, with group coupling and no hidden factors
     * @throws IllegalArgumentException if they differ in size, or one is empty, ragged, not finite or not symmetric
     */
    public static JointPenaltySelection of(List<double[][]> covariances, long... sampleCounts) {
        Require.that(
                sampleCounts.length == covariances.size(),
                "there are %d sample counts for %d data sets",
                sampleCounts.length,
                covariances.size());
        List<Long> counts = Arrays.stream(sampleCounts).boxed().toList();
        return start(
                new SelectionOptions(covariances, null, counts, Coupling.GROUP),
                set -> Covariances.symmetric("covariance", set));
    }

    private static JointPenaltySelection start(SelectionOptions given, UnaryOperator<double[][]> checkedCopy) {
        Require.atLeast("the number of data sets", given.data.size(), 1);
        List<double[][]> copies = given.forEachSet(k -> {
            double[][] copy = checkedCopy.apply(given.data.get(k));
            int n = copy[0].length;
            Require.that(n == given.width(), "it has %d variables, but data set 1 has %d", n, given.width());
            return copy;
        });
        return new JointPenaltySelection(given.with(o -> o.data = copies));
    }

    /**
     * Sets the kind of coupling.
     *
     * @param coupling by default {@link Coupling#GROUP}
     * @return the changed copy
     */
    public JointPenaltySelection coupling(Coupling coupling) {
        return new JointPenaltySelection(options.with(o -> o.coupling = Objects.requireNonNull(coupling)));
    }

    /**
     * Switches the hidden factors of each network.
     *
     * @param latent by default false
     * @return the changed copy
     */
    public JointPenaltySelection latent(boolean latent) {
        return new JointPenaltySelection(options.with(o -> o.latent = latent));
    }

    /**
     * Gives the values of nu to try.
     *
     * @param nu in any order, none negative; a single value fixes it
     * @return the changed copy
     */
    public JointPenaltySelection nu(double... nu) {
        return new JointPenaltySelection(options.withNu(nu));
    }

    /**
     * Gives the values of gamma to try.
     *
     * @param gamma in any order, none negative; a single value fixes it
     * @return the changed copy
     */
    public JointPenaltySelection gamma(double... gamma) {
        return new JointPenaltySelection(options.withGamma(gamma));
    }

    /**
     * Gives each network hidden factors, and the values of mu to try.
     *
     * @param mu in any order, all positive; a single value fixes it
     * @return the changed copy
     */
    public JointPenaltySelection mu(double... mu) {
        return new JointPenaltySelection(options.withMu(mu).with(o -> o.latent = true));
    }

    /**
     * Sets the measure of association.
     *
     * @param correlation by default {@link Correlation#PEARSON}
     * @return the changed copy
     * @throws IllegalArgumentException if ranks are asked for without samples, or on the covariance scale
     */
    public JointPenaltySelection correlation(Correlation correlation) {
        return new JointPenaltySelection(options.withCorrelation(correlation));
    }

    /**
     * Sets how the points are scored.
     *
     * @param criterion by default {@link Criterion#EBIC}
     * @return the changed copy
     * @throws IllegalArgumentException if it needs the samples, and only covariances were given
     */
    public JointPenaltySelection criterion(Criterion criterion) {
        return new JointPenaltySelection(options.withCriterion(criterion));
    }

    /**
     * Sets the number of folds into which cross-validation deals each data set.
     *
     * @param folds at least 2, by default 5
     * @return the changed copy
     */
    public JointPenaltySelection folds(int folds) {
        return new JointPenaltySelection(options.with(o -> o.folds = Require.atLeast("folds", folds, 2)));
    }

    /**
     * Sets the number of subsamples of each data set over which stability is measured.
     *
     * @param subsamples at least 2, by default 20
     * @return the changed copy
     */
    public JointPenaltySelection subsamples(int subsamples) {
        return new JointPenaltySelection(
                options.with(o -> o.subsamples = Require.atLeast("subsamples", subsamples, 2)));
    }

    /**
     * Sets the most instability that {@link Criterion#STABILITY} accepts.
     *
     * @param instability above 0 and below 0.5, by default 0.05
     * @return the changed copy
     */
    public JointPenaltySelection instability(double instability) {
        return new JointPenaltySelection(options.withInstability(instability));
    }

    /**
     * Sets the seed from which folds and subsamples are drawn.
     *
     * @param seed by default 0
     * @return the changed copy
     */
    public JointPenaltySelection seed(long seed) {
        return new JointPenaltySelection(options.with(o -> o.seed = seed));
    }

    /**
     * Switches the penalty nu on the diagonals.
     *
     * @param penalizeDiagonal by default true
     * @return the changed copy
     */
    public JointPenaltySelection penalizeDiagonal(boolean penalizeDiagonal) {
        return new JointPenaltySelection(options.with(o -> o.penalizeDiagonal = penalizeDiagonal));
    }

    /**
     * Names the variables in error messages and in the diagnosis.
     *
     * @param names one for each variable
     * @return the changed copy
     */
    public JointPenaltySelection names(List<String> names) {
        return new JointPenaltySelection(options.with(o -> o.variables = Variables.named(names, o.width())));
    }

    /**
     * Sets the listener.
     *
     * @param listener hears of each fit of the search, and may cancel
     * @return the changed copy
     */
    public JointPenaltySelection listener(SelectionListener listener) {
        return new JointPenaltySelection(options.with(o -> o.listener = Objects.requireNonNull(listener)));
    }

    /**
     * Selects with default settings.
     *
     * @param solver the solver
     * @return the scores and the fit at the best point
     */
    public JointSelection select(Solver solver) {
        return select(solver, Settings.defaults());
    }

    /**
     * Selects, with the settings used as in {@link PenaltySelection#select(Solver, Settings)}.
     *
     * @param solver the solver
     * @param settings the settings
     * @return the scores and the fit at the best point
     * @throws IllegalArgumentException if the data or the penalties do not suit the model, or it cannot fit in memory
     */
    public JointSelection select(Solver solver, Settings settings) {
        return new Search(options, solver, settings, null).run();
    }
}
