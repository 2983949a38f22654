package io.gsadmm.model.graphical;

/** How a {@link JointGraphicalLasso} ties together the values S1_ij, ..., SK_ij of one pair of variables. */
public enum Coupling {
    /** Their 2-norm, so that the networks tend to have the same edges. */
    GROUP,
    /** The sum of {@code |S(k+1)_ij - Sk_ij|}, so that consecutive networks tend to have the same values. */
    FUSED
}
