package io.gsadmm.model.graphical;

/** Watches a selection or a resampling, and may stop it. */
@FunctionalInterface
public interface SelectionListener {
    /**
     * Is called after each fit of the search, from any of the solver's threads but one call at a time.
     *
     * @param finished the number of fits so far, with those that a path leaves out when it ends early
     * @param total the number that are planned, which grows if a search looks closer at its best point
     * @return true to go on, false to cancel
     */
    boolean onFit(int finished, int total);
}
