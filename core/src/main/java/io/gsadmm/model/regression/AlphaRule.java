package io.gsadmm.model.regression;

/** Which alpha cross-validation picks. */
public enum AlphaRule {
    /** The one with the least held-out error. */
    MINIMUM,
    /** The largest whose error is within one standard error of the least, which keeps fewer features. */
    ONE_STANDARD_ERROR
}
