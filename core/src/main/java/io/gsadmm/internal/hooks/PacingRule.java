package io.gsadmm.internal.hooks;

import io.gsadmm.StoppingRule;
import java.util.OptionalDouble;

/** A model's stopping rule that also sets the penalty. It must change it only a bounded number of times. */
public interface PacingRule extends StoppingRule {
    /** The penalty for the step after the one that was checked last. */
    double nextBeta();

    /** The size of both half-steps in that step, from 0 to 1, if it sets that too. */
    OptionalDouble nextStepSize();
}
