package io.gsadmm.model.graphical;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.internal.arguments.Copies;
import io.gsadmm.internal.arguments.Require;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Refits a graphical model on rows drawn with replacement, to show which edges can be trusted. Every refit starts from
 * the fit to all rows, and they run side by side. The result is the same for every number of threads. Immutable: each
 * setter returns a changed copy.
 */
public final class EdgeResampling {
    private final Options options;

    /** Never written once it is in a final field. */
    static final class Options {
        double[][] samples = new double[0][];
        Scale scale = Scale.CORRELATION;
        Correlation correlation = Correlation.PEARSON;
        EdgePenalty penalty = EdgePenalty.UNSET;

        /** NaN for a model without hidden factors. */
        double mu = Double.NaN;

        int resamples = 1000;
        long seed;
        SelectionListener listener = (finished, total) -> true;
    }

    private EdgeResampling(Options options) {
        this.options = options;
    }

    /**
     * Starts from observations.
     *
     * @param samples one a row; NaN is a missing value, and entries then come from the rows that have both variables
     * @param scale the scale of the matrix that is fitted
     * @return a resampling that still needs {@link #nu}
     */
    public static EdgeResampling ofSamples(double[][] samples, Scale scale) {
        Pairwise.width(samples);
        Options options = new Options();
        options.samples = Copies.of(samples);
        options.scale = Objects.requireNonNull(scale);
        return new EdgeResampling(options);
    }

    /**
     * Sets the penalty on edges.
     *
     * @param nu not negative
     * @return a changed copy
     */
    public EdgeResampling nu(double nu) {
        return change(o -> o.penalty = o.penalty.withNu(nu));
    }

    /**
     * Gives the model hidden factors, with this penalty on them.
     *
     * @param mu positive
     * @return a changed copy
     */
    public EdgeResampling mu(double mu) {
        return change(o -> o.mu = Require.positive("mu", mu));
    }

    /**
     * Switches the penalty on the diagonal of S.
     *
     * @param penalizeDiagonal by default true
     * @return a changed copy
     */
    public EdgeResampling penalizeDiagonal(boolean penalizeDiagonal) {
        return change(o -> o.penalty = o.penalty.withDiagonal(penalizeDiagonal));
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
        return change(o -> o.resamples = Require.atLeast("resamples", resamples, 1));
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

    private EdgeResampling change(Consumer<Options> edit) {
        Options copy = new Options();
        copy.samples = options.samples;
        copy.scale = options.scale;
        copy.correlation = options.correlation;
        copy.penalty = options.penalty;
        copy.mu = options.mu;
        copy.resamples = options.resamples;
        copy.seed = options.seed;
        copy.listener = options.listener;
        edit.accept(copy);
        return new EdgeResampling(copy);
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
        return new Bootstrap(options, solver, settings).run();
    }
}
