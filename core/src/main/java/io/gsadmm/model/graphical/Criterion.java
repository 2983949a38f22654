package io.gsadmm.model.graphical;

/** How a {@link PenaltySelection} scores a pair of penalties. The lowest score wins. */
public enum Criterion {
    /**
     * The extended Bayesian information criterion, which aims at the true edges. With X = S - L fitted to N samples of
     * n variables, E edges and L of rank r, it is {@code N (<X, C> - logdet X) + (E + n r - r (r - 1) / 2) log N + 2 E
     * log n}.
     */
    EBIC,
    /**
     * K-fold cross-validation, which aims at prediction and keeps more edges: the mean over the folds of {@code <X, H>
     * - logdet X}, where X = S - L is fitted without the fold and H is the fold's own covariance.
     */
    CROSS_VALIDATION
}
