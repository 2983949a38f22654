package io.gsadmm.model.graphical;

import io.gsadmm.Outcome;
import java.util.List;
import java.util.Optional;

/**
 * A fitted network, whose precision matrix is S - L, in the units of the covariance. Immutable; arrays are copies. The
 * library implements it, and may add methods.
 */
public interface GraphicalFit extends Outcome {
    /** {@return S, exactly symmetric and with exact zeros} */
    double[][] sparse();

    /** {@return L, exactly symmetric and positive semidefinite; zeros for a model without hidden factors} */
    double[][] lowRank();

    /** {@return the rank of L: the number of hidden factors} */
    int rank();

    /** {@return the loadings F, a row for each variable, with L = F F' and orthogonal columns, longest first} */
    double[][] factors();

    /** {@return the edges, by falling size of partial correlation} */
    List<Edge> edges();

    /** {@return a proven bound on how far the objective is above the optimum; infinite if there is none yet} */
    double dualityGap();

    /** {@return why there is no optimum, if the status is {@code UNBOUNDED}} */
    Optional<String> diagnosis();
}
