package io.gsadmm.model.qp;

import io.gsadmm.ConvexFunction;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.function.Functions;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.linear.LinearMap;
import org.jspecify.annotations.Nullable;

/**
 * A linear or convex quadratic program: minimise {@code x'Px / 2 + q'x + constant} subject to {@code rowLower <= A x <=
 * rowUpper} and {@code lower <= x <= upper}. Variables are free until bounded. A bound that is infinite, or of size
 * 1e20 or more, is none; bounds that cross make the program infeasible.
 *
 * <p>Immutable: each method checks and copies its arguments, and returns a changed copy.
 */
public final class QuadraticProgram {
    private final ConvexFunction objective;
    private final double sign;
    private final double constant;
    private final @Nullable LinearMap matrix;
    private final Ranges rows;
    private final Ranges bounds;

    private QuadraticProgram(
            ConvexFunction objective,
            double sign,
            double constant,
            @Nullable LinearMap matrix,
            Ranges rows,
            Ranges bounds) {
        this.objective = objective;
        this.sign = sign;
        this.constant = constant;
        this.matrix = matrix;
        this.rows = rows;
        this.bounds = bounds;
    }

    private QuadraticProgram(ConvexFunction objective, double sign) {
        this(
                objective,
                sign,
                0,
                null,
                Ranges.free(0),
                Ranges.free(objective.size().orElseThrow()));
    }

    /**
     * Starts a linear program.
     *
     * @param q the cost of each variable
     * @return the program that minimises {@code q'x}
     */
    public static QuadraticProgram minimise(double[] q) {
        return new QuadraticProgram(Functions.linear(q), 1);
    }

    /**
     * Starts a quadratic program.
     *
     * @param p symmetric and positive semidefinite, with both triangles
     * @param q the cost of each variable
     * @return the program that minimises {@code x'Px / 2 + q'x}
     */
    public static QuadraticProgram minimise(LinearMap p, double[] q) {
        return new QuadraticProgram(Functions.quadratic(p, q), 1);
    }

    /**
     * Starts a linear program.
     *
     * @param q the gain on each variable
     * @return the program that maximises {@code q'x}
     */
    public static QuadraticProgram maximise(double[] q) {
        return new QuadraticProgram(Functions.linear(Vectors.of(q.length, j -> -q[j])), -1);
    }

    /**
     * Starts a quadratic program.
     *
     * @param p symmetric and negative semidefinite, with both triangles
     * @param q the gain on each variable
     * @return the program that maximises {@code x'Px / 2 + q'x}
     */
    public static QuadraticProgram maximise(LinearMap p, double[] q) {
        try {
            return new QuadraticProgram(Functions.quadratic(p.negate(), Vectors.of(q.length, j -> -q[j])), -1);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("to maximise, -P is minimised, and for that " + e.getMessage(), e);
        }
    }

    /**
     * Sets the rows, in place of any earlier ones. Equal bounds make an equation.
     *
     * @param a a matrix that lists its entries, with one column for each variable
     * @param lower a bound for each row
     * @param upper a bound for each row
     * @return the changed copy
     */
    public QuadraticProgram subjectTo(LinearMap a, double[] lower, double[] upper) {
        Require.that(
                a.columns() == bounds.size(),
                "A has %d columns, but there are %d variables",
                a.columns(),
                bounds.size());
        Require.that(
                a.visitEntries((i, j, value) -> {}), "A is matrix-free; state such a problem with Problem.builder");
        return new QuadraticProgram(objective, sign, constant, a, Ranges.of(lower, upper, a.rows()), bounds);
    }

    /**
     * Bounds the variables.
     *
     * @param lower a bound for each variable
     * @param upper a bound for each variable
     * @return the changed copy
     */
    public QuadraticProgram withBounds(double[] lower, double[] upper) {
        return new QuadraticProgram(objective, sign, constant, matrix, rows, Ranges.of(lower, upper, bounds.size()));
    }

    /**
     * Sets the objective's constant term.
     *
     * @param constant a finite number
     * @return the changed copy
     */
    public QuadraticProgram withConstant(double constant) {
        return new QuadraticProgram(objective, sign, Require.finite("constant", constant), matrix, rows, bounds);
    }

    /**
     * Solves with {@link Settings#defaults()}.
     *
     * @param solver the solver
     * @return the last iterate, and why the solve ended there
     */
    public ProgramSolution solve(Solver solver) {
        return solve(solver, Settings.defaults());
    }

    /**
     * Solves the program.
     *
     * @param solver the solver
     * @param settings the settings; a warm start must come from a program with the same finite bounds
     * @return the last iterate, and why the solve ended there
     */
    public ProgramSolution solve(Solver solver, Settings settings) {
        Statement statement = new Statement(matrix, rows, bounds);
        return new Solved(solver.solve(statement.problem(objective, sign * constant), settings), statement, sign);
    }
}
