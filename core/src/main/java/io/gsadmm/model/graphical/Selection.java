package io.gsadmm.model.graphical;

import java.time.Duration;
import java.util.List;

/** The outcome of a {@link PenaltySelection}. Immutable. The library implements it, and may add methods. */
public interface Selection {
    /** {@return what the scores are} */
    Criterion criterion();

    /** {@return every point that was tried, by falling mu and then by falling nu} */
    List<Score> scores();

    /** {@return the point of {@link #scores} that the criterion picks, or the first of all if none has a value} */
    Score best();

    /**
     * Returns the fit to all the data at the best point. If the search was cut short, so is this fit.
     *
     * @return the fit, whose status is that of the whole selection
     */
    GraphicalFit fit();

    /** {@return reasons to doubt the choice, such as a best point on the edge of the grid, as sentences} */
    List<String> warnings();

    /** {@return the time of the whole call} */
    Duration solveTime();
}
