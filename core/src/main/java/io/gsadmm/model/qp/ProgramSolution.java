package io.gsadmm.model.qp;

import io.gsadmm.Outcome;
import io.gsadmm.Result;
import java.util.List;
import java.util.Optional;

/**
 * The outcome of a {@link QuadraticProgram}, at its last iterate. Immutable; arrays are copies. The library implements
 * it, and may add methods.
 */
public interface ProgramSolution extends Outcome {
    /** {@return the variables} */
    double[] values();

    /** {@return A x} */
    double[] rowValues();

    /** {@return for each row, how fast the optimum changes with the bound that binds it; 0 if none does} */
    double[] dualPrices();

    /** {@return for each variable, how fast the optimum changes with the bound that binds it; 0 if none does} */
    double[] reducedCosts();

    /** {@return for an infeasible program, rows and bounds that cannot hold together, the weightiest first} */
    List<Conflict> conflicts();

    /** {@return for an unbounded program, a direction in which the constraints hold and the objective improves} */
    Optional<double[]> ray();

    /** {@return the engine's result, with the residuals and warnings; its block {@code x} holds the variables} */
    Result result();

    /**
     * One side of a row, or of a variable's bounds. Each times its weight, they add up to {@code 0 >= } a positive
     * number.
     *
     * @param variable whether it bounds a variable, rather than a row
     * @param index the variable or the row, from 0
     * @param weight positive for the lower bound, negative for the upper one
     */
    record Conflict(boolean variable, int index, double weight) {}
}
