package io.gsadmm.model.graphical;

/** How a {@link PenaltySelection} scores a pair of penalties. The lowest score wins. */
public enum Criterion {
    /**
     * The extended Bayesian information criterion, which aims at the true edges and rank. For N samples of n variables,
     * a fit with E edges and rank r scores {@code N (<X, C> - logdet X) + (E + n r - r (r - 1) / 2) log N + 2 E log n},
     * where X = S - L is refitted with those edges and that rank, but without the penalties.
     */
    EBIC,
    /**
     * K-fold cross-validation, which aims at prediction and keeps more edges: the mean over the folds of {@code <X, H>
     * - logdet X}, where X = S - L is fitted without the fold and H is the fold's own covariance.
     */
    CROSS_VALIDATION
}
