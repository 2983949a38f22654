package io.gsadmm.model.graphical;

import io.gsadmm.Outcome;
import java.util.List;
import java.util.Optional;

/** Networks that were fitted together. Immutable. The library implements it, and may add methods. */
public interface JointFit extends Outcome {
    /**
     * Returns the networks.
     *
     * @return one for each data set, in order; the status, objective, gap and warm start of each are the joint fit's
     */
    List<GraphicalFit> networks();

    /** {@return a proven bound on how far the objective is above the optimum; infinite if there is none yet} */
    double dualityGap();

    /** {@return why there is no optimum, if the status is {@code UNBOUNDED}} */
    Optional<String> diagnosis();
}
