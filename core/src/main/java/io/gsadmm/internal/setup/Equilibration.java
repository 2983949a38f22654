package io.gsadmm.internal.setup;

import io.gsadmm.Problem;
import io.gsadmm.internal.algebra.Vectors;
import java.util.Arrays;
import java.util.List;

/**
 * Chooses the scales of the rows, and a first penalty to go with them. Sweeps alternate between giving the columns,
 * with their curvature, length 1 and giving the rows length 1. They start from rows of length 1, so the outcome does
 * not depend on the rows' units. Weights are squared scales.
 */
final class Equilibration {
    private static final int SWEEPS = 4;
    private static final double EQUALITY_WEIGHT = 1000;
    /** Weights that differ by less are not worth the closed forms that equal ones allow. */
    private static final double LEAST_SPREAD = 2;
    /** The spread that estimating a matrix-free map's lengths may cause. */
    private static final double NOISE_SPREAD = 16;

    private final List<Term> terms;
    private final Tasks tasks;
    private final RowSums sums;
    private final double[] c;
    private final RowGroups groups;
    private final List<double[]> curvatures;
    private double[] weights;

    Equilibration(Problem problem, double[] c, List<Term> terms, Tasks tasks, RowSums sums) {
        this.sums = sums;
        this.c = c;
        this.terms = terms;
        this.tasks = tasks;
        groups = new RowGroups(
                sums.blocks(),
                tasks.count(tasks.map(i -> terms.get(i).needsEqualRows() ? 1 : 0)::get),
                tasks.workers());
        curvatures = tasks.map(i -> terms.get(i).curvature());
        weights = rowWeights(
                ColumnUnits.squared(problem, terms, curvatures, tasks, sums).orElseGet(this::firstColumnWeights));
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            weights = rowWeights(columnWeights());
        }
        double[] even = weights;
        double spread = tasks.spread(even);
        boolean noisy = tasks.any(i -> !terms.get(i).pattern.stored());
        double mean = GeometricMean.of(tasks.workers(), weights.length, row -> weights[row]);
        boolean worthwhile = spread > (noisy ? NOISE_SPREAD : LEAST_SPREAD) && Double.isFinite(spread);
        tasks.fill(even, row -> worthwhile ? even[row] / mean : 1);
    }

    /** Where every variable of a block has curvature, that gives their units at once. */
    private List<double[]> firstColumnWeights() {
        double typical = tasks.typical(curvatures::get);
        return tasks.map(i -> {
            double[] curvature = curvatures.get(i);
            boolean curved = Arrays.stream(curvature).allMatch(entry -> entry > 0);
            return Vectors.of(curvature.length, j -> curved ? typical / curvature[j] : 1);
        });
    }

    private List<double[]> columnWeights() {
        List<double[]> squares = columnSquares();
        // In a typical column, the curvature counts as much as the rows.
        double factor = 1 / typicalRatio(curvatures, squares);
        return tasks.map(i -> {
            double[] lengths = squares.get(i);
            if (Double.isFinite(factor)) {
                Vectors.addMultiple(factor, curvatures.get(i), lengths, lengths.length);
            }
            if (terms.get(i).needsEqualColumns()) {
                Arrays.fill(lengths, Vectors.sum(lengths) / lengths.length);
            }
            return Vectors.of(lengths.length, j -> lengths[j] > 0 ? 1 / lengths[j] : 0);
        });
    }

    List<double[]> columnSquares() {
        return tasks.map(i -> terms.get(i).columnSquares(terms.get(i).rows().gather(weights)));
    }

    /** A slack takes on any scale that its row has, so it counts only in rows that have nothing else. */
    private double[] rowWeights(List<double[]> columnWeights) {
        List<double[]> squares = tasks.map(i -> terms.get(i).rowSquares(columnWeights.get(i)));
        int[] slack = tasks.count(i -> terms.get(i).selectsSeparably() && Vectors.sum(curvatures.get(i)) == 0 ? 1 : 0);
        double[] lengths = sums.of(new RowSums.Summands(squares::get, i -> 1 - slack[i]));
        double[] slacks = sums.of(new RowSums.Summands(squares::get, i -> slack[i]));
        tasks.fill(lengths, row -> lengths[row] > 0 ? lengths[row] : slacks[row]);
        groups.average(lengths);
        double typical = GeometricMean.of(tasks.workers(), lengths.length, row -> lengths[row]);
        return tasks.fill(lengths, row -> 1 / (lengths[row] > 0 ? lengths[row] : typical));
    }

    /**
     * The penalty at which the rows curve a typical variable as much as its function does; else one from the slopes.
     */
    double penalty() {
        List<double[]> squares = columnSquares();
        double beta = typicalRatio(curvatures, squares);
        if (Double.isNaN(beta)) {
            List<double[]> slopes = tasks.map(i -> terms.get(i).squaredSlope());

            double size = GeometricMean.of(tasks.workers(), c.length, row -> weights[row] * c[row] * c[row]);
            beta = Math.sqrt(typicalRatio(slopes, squares) / (Double.isNaN(size) ? 1 : size));
        }
        return beta > 0 && Double.isFinite(beta) ? beta : 1;
    }

    /** The scale of each row, without the weight that equalities get. */
    double[] evenScales() {
        return tasks.vector(weights.length, row -> Math.sqrt(weights[row]));
    }

    /** The scale of each row; empty if all are 1. */
    double[] scales() {
        double[] heavy = equalities();
        groups.average(heavy);
        double[] scales = tasks.fill(heavy, row -> Math.sqrt(weights[row] * (heavy[row] == 1 ? EQUALITY_WEIGHT : 1)));
        return (scales.length == 0 || scales[0] == 1) && tasks.spread(scales) <= 1 ? new double[0] : scales;
    }

    /**
     * Marks the rows in which only one block can move, and is factorised. It has no other block to agree with there, so
     * a higher penalty only enforces the row sooner.
     */
    private double[] equalities() {
        List<double[]> moving = tasks.map(i -> terms.get(i).movingRows());
        int[] factorised = tasks.count(i ->
                terms.get(i).quadratic().isPresent() && terms.get(i).pattern.stored() ? 1 : 0);
        double[] exact = sums.of(new RowSums.Summands(moving::get, i -> factorised[i]));
        double[] movers = sums.of(new RowSums.Summands(moving::get, i -> 1 - factorised[i]));
        return tasks.fill(exact, row -> exact[row] == 1 && movers[row] == 0 ? 1 : 0);
    }

    private double typicalRatio(List<double[]> above, List<double[]> below) {
        return tasks.typical(i -> Vectors.of(above.get(i).length, j -> above.get(i)[j] / below.get(i)[j]));
    }
}
