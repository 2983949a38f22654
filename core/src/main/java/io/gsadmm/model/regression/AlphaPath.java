package io.gsadmm.model.regression;

import java.time.Duration;
import java.util.List;

/** What an {@link AlphaSelection} found. Immutable. The library implements it, and may add methods. */
public interface AlphaPath {
    /** {@return the points that all rows and every fold were solved for, by falling alpha} */
    List<Point> points();

    /** {@return the fit to all rows at each of the {@link #points}} */
    default List<RegressionFit> fits() {
        return List.of();
    }

    /** {@return the alpha that the rule picks} */
    double alpha();

    /** {@return the fit to all rows at that alpha; its status shows if the search was cancelled or ran out of time} */
    RegressionFit fit();

    /** {@return what to know before trusting the choice} */
    List<String> warnings();

    /** {@return the time of the whole search} */
    Duration solveTime();

    /**
     * One point of the path.
     *
     * @param alpha the penalty
     * @param objective that of the fit to all rows
     * @param nonzeros the features that this fit keeps
     * @param error the weighted mean over held-out rows of the squared error, or for classes of the log-loss
     * @param standardError that of this mean, from its spread over the folds
     */
    record Point(double alpha, double objective, int nonzeros, double error, double standardError) {}
}
