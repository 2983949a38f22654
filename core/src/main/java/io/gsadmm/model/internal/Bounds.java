package io.gsadmm.model.internal;

/**
 * What a certificate proves about the optimum.
 *
 * @param upper the objective at a feasible point, or positive infinity if the iterate gives none
 * @param lower the dual objective at a dual feasible point, or negative infinity if the iterate gives none
 * @param unbounded whether the objective falls without end along the ray through the feasible point
 */
public record Bounds(double upper, double lower, boolean unbounded) {
    /** Never negative: a lower bound above the upper one is rounding. */
    public double gap() {
        return Math.max(0, upper - lower);
    }
}
