package io.gsadmm.model.graphical;

import io.gsadmm.Status;

/**
 * How one point of a joint selection's grid did.
 *
 * @param nu the penalty on edges
 * @param gamma the strength of the coupling
 * @param mu the penalty on hidden factors; NaN for a model without them
 * @param value the {@link Criterion}, where lower is better; NaN unless the status is {@code SOLVED}
 * @param edges the number of edges, added up over the data sets; the mean over any folds or subsamples
 * @param rank the rank of L, added up and averaged likewise
 * @param status {@code SOLVED} if all of this point's fits were, else how the first other one ended
 */
public record JointScore(double nu, double gamma, double mu, double value, double edges, double rank, Status status) {
    boolean solved() {
        return status == Status.SOLVED;
    }

    JointScore withValue(double changed) {
        return new JointScore(nu, gamma, mu, changed, edges, rank, status);
    }

    Score withoutGamma() {
        return new Score(nu, mu, value, edges, rank, status);
    }
}
