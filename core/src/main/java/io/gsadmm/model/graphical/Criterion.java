package io.gsadmm.model.graphical;

/** How a selection scores the points of its grid. For a joint model, the first two add up over the data sets. */
public enum Criterion {
    /**
     * The extended Bayesian information criterion, which aims at the true edges and rank. For N samples of n variables,
     * a fit with E edges and rank r scores {@code N (<X, C> - logdet X) + (E + n r - r (r - 1) / 2) log N + 2 E log n},
     * where X = S - L is refitted with those edges and that rank, but without the penalties. The lowest score wins. A
     * weak factor costs less if it is all that the best fit leaves besides noise. In a joint model, the last term
     * counts an edge once however many networks have it.
     */
    EBIC,

    /**
     * K-fold cross-validation, which aims at prediction and keeps more edges: the mean over the folds of {@code <X, H>
     * - logdet X}, where X = S - L is fitted without the fold and H is the fold's own covariance. The lowest score
     * wins.
     */
    CROSS_VALIDATION,

    /**
     * The stability approach (StARS) of Liu, Roeder and Wasserman, which aims at edges that other samples would also
     * give. If an edge is found in a share p of the subsamples, the score is the mean of {@code 2 p (1 - p)} over all
     * pairs of variables; once half of them are joined, it is kept from falling. The smallest nu whose score is within
     * the accepted instability wins. Each mu and gamma has such a nu, and the extended BIC decides among those.
     */
    STABILITY
}
