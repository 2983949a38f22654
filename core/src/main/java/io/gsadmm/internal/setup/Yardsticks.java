package io.gsadmm.internal.setup;

import io.gsadmm.internal.algebra.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The sizes that a problem's own numbers suggest for its rows and columns. They judge a row or a column whose terms all
 * vanish, and do not change during a solve.
 */
public final class Yardsticks {
    /** A constant far below the typical ones is taken for rounding. */
    private static final double LEAST_SHARE = 1e-7;
    /** No row or column is allowed more than this many times the tolerance, in the problem's own units. */
    private static final double CAP = 1;

    private final double[] rowScales;
    private final List<double[]> columnScales;
    private final double[] rowFloors;
    private final List<double[]> columnFloors;
    private final double amount;
    private final double cost;

    /** {@code columnScales} are 1 over the columns' lengths, with each row multiplied by its scale. */
    Yardsticks(double[] c, List<Term> terms, Tasks tasks, double[] rowScales, List<double[]> columnScales) {
        this.rowScales = rowScales;
        this.columnScales = columnScales;
        double[] constants = rowConstants(c, terms, tasks);
        List<GeometricMean> amounts = new ArrayList<>(tasks.means(i -> {
            double[] knots = terms.get(i).knots();
            return Vectors.of(knots.length, j -> knots[j] / columnScales.get(i)[j]);
        }));
        amounts.addAll(GeometricMean.parts(tasks.workers(), c.length, row -> Math.abs(c[row]) * rowScales[row]));
        amount = orInfinite(GeometricMean.join(amounts));
        cost = orInfinite(tasks.typical(i -> {
            double[] slopes = terms.get(i).slopes();
            return Vectors.of(slopes.length, j -> slopes[j] * columnScales.get(i)[j]);
        }));
        rowFloors = tasks.vector(c.length, row -> floor(amount / rowScales[row], constants[row]));
        columnFloors = tasks.map(i -> {
            double[] scales = columnScales.get(i);
            double[] slopes = terms.get(i).slopes();
            return Vectors.of(scales.length, j -> floor(cost / scales[j], slopes[j]));
        });
    }

    /** The yardsticks of a problem with the same maps. */
    Yardsticks of(double[] c, List<Term> terms, Tasks tasks) {
        return new Yardsticks(c, terms, tasks, rowScales, columnScales);
    }

    /** The least constant other than 0 in each row: its right-hand side, or a bound or kink of its slack. */
    private static double[] rowConstants(double[] c, List<Term> terms, Tasks tasks) {
        double[] least = tasks.vector(c.length, row -> c[row] == 0 ? Double.POSITIVE_INFINITY : Math.abs(c[row]));
        int[] slacks = tasks.count(i -> terms.get(i).selectsSeparably()
                        && Arrays.stream(terms.get(i).knots()).anyMatch(Double::isFinite)
                ? 1
                : 0);
        for (int k = 0; k < slacks.length; k++) {
            if (slacks[k] != 0) {
                Term term = terms.get(k);
                int first = term.block.firstRow();
                double[] knots = term.knots();
                term.block.map().visitEntries((i, j, value) -> {
                    double constant = Math.abs(value) * knots[j];
                    least[first + i] = constant > 0 && constant < least[first + i] ? constant : least[first + i];
                });
            }
        }
        return least;
    }

    private static double orInfinite(double mean) {
        return Double.isNaN(mean) ? Double.POSITIVE_INFINITY : mean;
    }

    private static double floor(double typical, double own) {
        return Math.min(CAP, Math.min(typical, Math.max(own, LEAST_SHARE * typical)));
    }

    /** What turns each row into scaled units. Not to be changed, like the other arrays. */
    public double[] rowScales() {
        return rowScales;
    }

    /** What turns each entry of a block's gradient into scaled units. */
    public double[] columnScales(int block) {
        return columnScales.get(block);
    }

    /** The size of each row if its terms vanish, in its own units. */
    public double[] rowFloors() {
        return rowFloors;
    }

    /** The size of each entry of a block's gradient if its terms vanish, in its own units. */
    public double[] columnFloors(int block) {
        return columnFloors.get(block);
    }

    /** The geometric mean of the right-hand sides and bounds, in scaled units; infinite if there are none. */
    public double amount() {
        return amount;
    }

    /** The geometric mean of the costs, in scaled units; infinite if there are none. */
    public double cost() {
        return cost;
    }
}
