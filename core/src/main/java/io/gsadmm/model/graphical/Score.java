package io.gsadmm.model.graphical;

import io.gsadmm.Status;

/**
 * How one point of a selection's grid did.
 *
 * @param nu the penalty on edges
 * @param mu the penalty on hidden factors; NaN for the plain graphical lasso
 * @param value the {@link Criterion}, where lower is better; NaN unless the status is {@code SOLVED}
 * @param edges the number of edges; the mean over any folds or subsamples
 * @param rank the rank of L; the mean over any folds or subsamples
 * @param status {@code SOLVED} if all of this point's fits were, else how the first other one ended
 */
public record Score(double nu, double mu, double value, double edges, double rank, Status status) {}
