package io.gsadmm;

import java.util.List;
import java.util.Optional;

/** The outcome of a solve, at its last iterate and in the problem's own units. Immutable; arrays are copies. */
public interface Result extends Outcome {
    /**
     * Returns a block's variables.
     *
     * @param index its position in {@link Problem#blocks()}
     * @return the variables
     */
    double[] block(int index);

    /**
     * Returns a block's variables.
     *
     * @param name its name
     * @return the variables
     * @throws IllegalArgumentException if no block has that name
     */
    double[] block(String name);

    /** {@return lambda, for the Lagrangian {@code f(x) + g(y) - lambda'(Ax + By - c)}} */
    double[] multiplier();

    /** {@return the Euclidean norm of {@code Ax + By - c}} */
    double primalResidual();

    /** {@return the Euclidean distance, over all blocks, from {@code A_i' lambda} to a subgradient of f_i} */
    double dualResidual();

    /** {@return where the time went} */
    Timings timings();

    /** {@return the paper's ergodic point, if {@link Settings#withErgodicAverage} asked for it} */
    Optional<WarmStart> ergodicAverage();

    /** {@return the evidence, if the default stopping rule found the problem infeasible or unbounded} */
    default Optional<Certificate> certificate() {
        return Optional.empty();
    }

    /** {@return what the solve forgave in the problem, such as a P that is convex only but for rounding} */
    default List<String> warnings() {
        return List.of();
    }
}
