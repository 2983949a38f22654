package io.gsadmm.internal.hooks;

import io.gsadmm.StoppingRule;
import java.util.OptionalDouble;

/** A model's stopping rule that brings a finish of its own. */
public interface FinishingRule extends StoppingRule {
    /** Writes a next point that meets the constraint, and returns its dual residual; or leaves the step to GS-ADMM. */
    OptionalDouble step(PointParts next);
}
