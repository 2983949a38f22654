package io.gsadmm.model.graphical;

/** How the association of two variables is measured. Ranks suit ordinal and skewed data. */
public enum Correlation {
    /** From the values themselves. */
    PEARSON,
    /** Pearson's correlation of the ranks. Tied values get the mean of their ranks. */
    SPEARMAN,
    /**
     * {@code sin(pi tau / 2)} for Kendall's tau-b, which estimates the correlation of normal variables behind the data.
     */
    KENDALL
}
