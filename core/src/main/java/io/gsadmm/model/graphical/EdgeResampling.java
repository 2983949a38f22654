package io.gsadmm.model.graphical;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.internal.arguments.Require;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Refits a graphical model on rows drawn with replacement, to show which edges can be trusted. At fixed penalties,
 * every refit starts from the fit to all rows, and they run side by side. The result is the same for every number of
 * threads. Immutable: each setter returns a changed copy.
 */
public final class EdgeResampling {
    private final SelectionOptions options;
    private final int resamples;

    /** Whether the penalties are chosen on each draw. If not, there is one nu, and one mu or none. */
    private final boolean reselects;

    private EdgeResampling(SelectionOptions options, int resamples, boolean reselects) {
        this.options = options;
        this.resamples = resamples;
        this.reselects = reselects;
    }

    /**
     * Starts from observations.
     *
     * @param samples one a row; NaN is a missing value, and entries then come from the rows that have both variables
     * @param scale the scale of the matrix that is fitted
     * @return a resampling that still needs {@link #nu}
     */
    public static EdgeResampling ofSamples(double[][] samples, Scale scale) {
        return new EdgeResampling(PenaltySelection.ofSamples(samples, scale).latent(false).options, 1000, false);
    }

    /**
     * Starts from a selection, which is then repeated on each draw, so that the result also shows the effect of the
     * choice of penalties. {@link #nu} and {@link #mu} fix one of them.
     *
     * @param selection gives the samples, the model, the grids and the seed; its listener is not kept
     * @return a resampling of 1000 draws
     * @throws IllegalArgumentException if it has no samples, or a criterion other than the extended BIC: the copies of
     *     a row in a draw would fall on both sides of a fold
     */
    public static EdgeResampling of(PenaltySelection selection) {
        Require.that(selection.options.scale != null, "resampling needs the samples, not only their covariance");
        Require.that(
                selection.options.criterion == Criterion.EBIC,
                "only the extended BIC can choose penalties on a resample, since its rows repeat");
        return new EdgeResampling(selection.listener((finished, total) -> true).options, 1000, true);
    }

    /**
     * Sets the penalty on edges.
     *
     * @param nu not negative
     * @return a changed copy
     */
    public EdgeResampling nu(double nu) {
        return with(options.withNu(new double[] {nu}));
    }

    /**
     * Gives the model hidden factors, with this penalty on them.
     *
     * @param mu positive
     * @return a changed copy
     */
    public EdgeResampling mu(double mu) {
        return with(options.withMu(new double[] {mu}).with(o -> o.latent = true));
    }

    /**
     * Switches the penalty on the diagonal of S.
     *
     * @param penalizeDiagonal by default true
     * @return a changed copy
     */
    public EdgeResampling penalizeDiagonal(boolean penalizeDiagonal) {
        return change(o -> o.penalizeDiagonal = penalizeDiagonal);
    }

    /**
     * Sets the measure of association.
     *
     * @param correlation by default Pearson's
     * @return a changed copy
     */
    public EdgeResampling correlation(Correlation correlation) {
        return change(o -> o.correlation = Objects.requireNonNull(correlation));
    }

    /**
     * Sets the number of refits.
     *
     * @param resamples by default 1000
     * @return a changed copy
     */
    public EdgeResampling resamples(int resamples) {
        return new EdgeResampling(options, Require.atLeast("resamples", resamples, 1), reselects);
    }

    /**
     * Sets the seed from which rows are drawn.
     *
     * @param seed by default 0
     * @return a changed copy
     */
    public EdgeResampling seed(long seed) {
        return change(o -> o.seed = seed);
    }

    /**
     * Sets the listener, which may cancel.
     *
     * @param listener hears of each refit, one call at a time
     * @return a changed copy
     */
    public EdgeResampling listener(SelectionListener listener) {
        return change(o -> o.listener = Objects.requireNonNull(listener));
    }

    private EdgeResampling change(Consumer<SelectionOptions> edit) {
        return with(options.with(edit));
    }

    private EdgeResampling with(SelectionOptions changed) {
        return new EdgeResampling(changed, resamples, reselects);
    }

    /**
     * Resamples with default settings.
     *
     * @param solver the solver
     * @return what the refits found
     */
    public ResampledEdges run(Solver solver) {
        return run(solver, Settings.defaults());
    }

    /**
     * Resamples. The time limit covers the whole call. It, a listener or an interrupt may end the call early, which
     * keeps the refits that are done.
     *
     * @param solver the solver
     * @param settings for every fit; a warm start serves the one to all rows
     * @return what the refits found
     * @throws IllegalArgumentException if the data or the penalties do not suit the model, or it cannot fit in memory
     */
    public ResampledEdges run(Solver solver, Settings settings) {
        Require.that(reselects || !options.nu.isEmpty(), "nu is not set");
        return new Bootstrap(options, solver, settings).run(resamples);
    }
}
