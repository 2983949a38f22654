package io.gsadmm.model.regression;

/** What a row costs, given its score {@code intercept + coefficients' features}. */
public enum Loss {
    /** Half the square of the response minus the score. */
    SQUARED,
    /** The log-loss, for a response of 0 and 1, or of -1 and 1; the score is the log-odds of 1. */
    LOGISTIC
}
