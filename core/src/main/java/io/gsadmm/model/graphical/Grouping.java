package io.gsadmm.model.graphical;

/** Which of the blocks X = S - L, S and L are updated together. It changes the speed, not the answer. */
public enum Grouping {
    /** {X, L} then {S}: the two decompositions run at the same time. The default. */
    XL_S,
    /** {X, S} then {L}: the paper's variant I with sigmas (2, 3), and its variant III with (2, 0). */
    XS_L,
    /** {X} then {S, L}: the paper's variant II with sigmas (2, 3), and its variant IV with (0, 3). */
    X_SL
}
