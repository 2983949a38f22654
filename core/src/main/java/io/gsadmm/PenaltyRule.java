package io.gsadmm;

/** How an adaptive penalty moves. It changes the speed, not the answer. */
public enum PenaltyRule {
    /** For a problem in any units: weighs residuals and movement, and in a long solve each row apart. */
    BALANCED,
    /** For a problem that you have scaled: one penalty, from movement alone. It needs less time and memory a step. */
    MOVEMENT
}
