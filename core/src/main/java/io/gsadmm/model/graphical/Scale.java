package io.gsadmm.model.graphical;

/** Which matrix of the samples a model is fitted to. */
public enum Scale {
    /** The correlation matrix, so that the penalties do not depend on the variables' units. */
    CORRELATION,
    /** The covariance matrix, with divisor N - 1. */
    COVARIANCE
}
