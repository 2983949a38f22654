package io.gsadmm.modelling;

import io.gsadmm.Backend;
import io.gsadmm.Outcome;
import io.gsadmm.Result;
import io.gsadmm.Status;
import io.gsadmm.WarmStart;
import io.gsadmm.modelling.internal.Reading;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The outcome of a {@link Model}, at its last iterate. Immutable; arrays are copies. Its objective is the one that was
 * stated, so a maximum if the model has a gain.
 */
public final class Solution implements Outcome {
    private final Model model;
    private final List<Object> labels;
    private final Result result;
    private final Reading reading;

    Solution(Model model, List<Object> labels, Result result, Reading reading) {
        this.model = model;
        this.labels = labels;
        this.result = result;
        this.reading = reading;
    }

    /**
     * Evaluates a variable or an expression. Bounds on a variable hold exactly, and its zeros under a norm are exact.
     *
     * @param expression any expression of the model's variables
     * @return its entries, row by row
     */
    public double[] value(Expression expression) {
        model.requireOwn(expression);
        return reading.value(expression.linear(), expression.offset);
    }

    /**
     * Evaluates a matrix.
     *
     * @param expression any expression of the model's variables
     * @return its rows
     */
    public double[][] matrix(Expression expression) {
        double[] entries = value(expression);
        int width = expression.columns();
        return IntStream.range(0, expression.rows())
                .mapToObj(i -> Arrays.copyOfRange(entries, i * width, (i + 1) * width))
                .toArray(double[][]::new);
    }

    /**
     * Gives the rate at which the objective changes as a constraint's right-hand side rises, or its bounds or its set
     * move up. It is 0 where the constraint does not bind.
     *
     * @param constraint one of the model's
     * @return a rate for each entry
     */
    public double[] dualPrice(Constraint constraint) {
        return reading.price(constraint.among(labels));
    }

    /**
     * {@return for an infeasible model, constraints that cannot hold together, the weightiest first; the list need not
     * be the shortest}
     */
    public List<Constraint> conflicts() {
        return reading.conflicts().stream()
                .map(labels::get)
                .map(Constraint.class::cast)
                .toList();
    }

    /**
     * {@return for an unbounded model, how an expression changes in a direction in which the objective improves without
     * end}
     *
     * @param expression any expression of the model's variables
     */
    public Optional<double[]> ray(Expression expression) {
        model.requireOwn(expression);
        return reading.ray(expression.linear());
    }

    /** {@return the result for the derived problem, with its residuals, timings and warnings} */
    public Result result() {
        return result;
    }

    @Override
    public Status status() {
        return result.status();
    }

    @Override
    public int iterations() {
        return result.iterations();
    }

    @Override
    public int finishSteps() {
        return result.finishSteps();
    }

    @Override
    public Duration solveTime() {
        return result.solveTime();
    }

    @Override
    public int threads() {
        return result.threads();
    }

    @Override
    public Backend backend() {
        return result.backend();
    }

    @Override
    public WarmStart warmStart() {
        return result.warmStart();
    }

    @Override
    public double objective() {
        return reading.objective();
    }

    @Override
    public String toString() {
        return status() + " after " + iterations() + " iterations, objective " + objective();
    }
}
