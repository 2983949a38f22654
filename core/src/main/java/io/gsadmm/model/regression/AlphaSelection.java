package io.gsadmm.model.regression;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.internal.arguments.Require;
import java.util.Objects;

/**
 * Chooses the alpha of a {@link Regression} by cross-validation, along a path on which each fit starts from the last.
 * The folds run side by side, and the result is the same for every number of threads. Immutable: each setter returns a
 * changed copy.
 */
public final class AlphaSelection {
    final Regression model;
    final int folds;
    final long seed;
    final AlphaRule rule;

    private AlphaSelection(Regression model, int folds, long seed, AlphaRule rule) {
        this.model = model;
        this.folds = folds;
        this.seed = seed;
        this.rule = rule;
    }

    /**
     * Starts a selection.
     *
     * @param model its alpha is not used
     * @return a selection on 10 folds that picks the least error
     */
    public static AlphaSelection of(Regression model) {
        return new AlphaSelection(Objects.requireNonNull(model), 10, 0, AlphaRule.MINIMUM);
    }

    /**
     * Sets the number of folds. Each gets its share of either class.
     *
     * @param folds at least 2
     * @return a changed copy
     */
    public AlphaSelection folds(int folds) {
        return new AlphaSelection(model, Require.atLeast("folds", folds, 2), seed, rule);
    }

    /**
     * Sets the seed from which rows are dealt into folds.
     *
     * @param seed by default 0
     * @return a changed copy
     */
    public AlphaSelection seed(long seed) {
        return new AlphaSelection(model, folds, seed, rule);
    }

    /**
     * Sets which alpha is picked.
     *
     * @param rule the rule
     * @return a changed copy
     */
    public AlphaSelection rule(AlphaRule rule) {
        return new AlphaSelection(model, folds, seed, Objects.requireNonNull(rule));
    }

    /**
     * Selects with default settings.
     *
     * @param solver the solver
     * @return the path and the chosen fit
     */
    public AlphaPath select(Solver solver) {
        return select(solver, Settings.defaults());
    }

    /**
     * Selects. The time limit covers the whole call. The settings' listener hears of every iteration of every fit, one
     * call at a time; it, or an interrupt, may cancel, and the best point so far is then picked.
     *
     * @param solver the solver
     * @param settings for every fit; a warm start is not used
     * @return the path and the chosen fit
     * @throws IllegalArgumentException if the rows are fewer than the folds, a class has one member, or it cannot fit
     *     in memory
     */
    public AlphaPath select(Solver solver, Settings settings) {
        return new AlphaSearch(this, solver, settings).run();
    }
}
