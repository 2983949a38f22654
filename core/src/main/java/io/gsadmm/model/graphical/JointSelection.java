package io.gsadmm.model.graphical;

import java.time.Duration;
import java.util.List;

/** The outcome of a {@link JointPenaltySelection}. Immutable. The library implements it, and may add methods. */
public interface JointSelection {
    /** {@return what the scores are} */
    Criterion criterion();

    /** {@return every point that was tried, by falling mu, then gamma, then nu} */
    List<JointScore> scores();

    /** {@return the point of {@link #scores} that the criterion picks, or the first of all if none has a value} */
    JointScore best();

    /** {@return the fit to all the data at the best point; if the search was cut short, so is this fit} */
    JointFit fit();

    /** {@return reasons to doubt the choice, such as a best point on the edge of the grid, as sentences} */
    List<String> warnings();

    /** {@return the time of the whole call} */
    Duration solveTime();
}
