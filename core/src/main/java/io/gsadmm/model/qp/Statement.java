package io.gsadmm.model.qp;

import io.gsadmm.Block;
import io.gsadmm.Certificate;
import io.gsadmm.ConvexFunction;
import io.gsadmm.Problem;
import io.gsadmm.function.Sets;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.sparse.Triplets;
import io.gsadmm.linear.LinearMap;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * A program as two blocks, {@code [A; I] x - z = 0} with z in a box. A line is a row of A or, after those, a variable.
 * A line without bounds gets no row, and one whose bounds cross gets a row for each.
 */
final class Statement {
    private final @Nullable LinearMap matrix;
    private final int height;
    private final int width;
    /** For each line, its first row; and last, the number of rows. */
    private final int[] firstRow;

    private final double[] lower;
    private final double[] upper;

    Statement(@Nullable LinearMap matrix, Ranges rows, Ranges bounds) {
        this.matrix = matrix;
        height = rows.size();
        width = bounds.size();
        firstRow = new int[height + width + 1];
        DoubleStream.Builder lows = DoubleStream.builder();
        DoubleStream.Builder highs = DoubleStream.builder();
        for (int line = 0; line < height + width; line++) {
            double low = line < height ? rows.lower[line] : bounds.lower[line - height];
            double high = line < height ? rows.upper[line] : bounds.upper[line - height];
            // A problem needs at least one row.
            boolean last = line == height + width - 1 && firstRow[line] == 0;
            int count = low > high ? 2 : Double.isFinite(low) || Double.isFinite(high) || last ? 1 : 0;
            if (count == 2) {
                lows.add(low).add(Double.NEGATIVE_INFINITY);
                highs.add(Double.POSITIVE_INFINITY).add(high);
            } else if (count == 1) {
                lows.add(low);
                highs.add(high);
            }
            firstRow[line + 1] = firstRow[line] + count;
        }
        lower = lows.build().toArray();
        upper = highs.build().toArray();
    }

    Problem problem(ConvexFunction objective, double constant) {
        Triplets entries = new Triplets();
        LinearMap.EntryVisitor place = (line, column, value) -> {
            for (int row = firstRow[line]; row < firstRow[line + 1]; row++) {
                entries.add(row, column, value);
            }
        };
        if (matrix != null) {
            matrix.visitEntries(place);
        }
        place.diagonal(height, 0, width, 1);
        int rows = lower.length;
        return Problem.builder(rows)
                .x(Block.of(objective, entries.toMap(rows, width)).named("x"))
                .y(Block.of(Sets.box(lower, upper), LinearMap.identity(rows).negate())
                        .named("z"))
                .constant(constant)
                .build();
    }

    double[] rowValues(double[] x) {
        double[] values = new double[height];
        if (matrix != null) {
            matrix.apply(x, values);
        }
        return values;
    }

    /** For each row of A, a multiple of the sum of its entries of a vector over the problem's rows. */
    double[] ofRows(double[] values, double factor) {
        return Vectors.of(height, i -> sum(values, i, factor));
    }

    /** The same for each variable's bounds. */
    double[] ofBounds(double[] values, double factor) {
        return Vectors.of(width, j -> sum(values, height + j, factor));
    }

    private double sum(double[] values, int line, double factor) {
        double sum = 0;
        for (int row = firstRow[line]; row < firstRow[line + 1]; row++) {
            sum += factor * values[row];
        }
        return sum;
    }

    /** The line that a row of the problem stands for. */
    int line(int row) {
        int low = 0;
        int high = height + width;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            low = firstRow[middle] <= row ? middle : low;
            high = firstRow[middle] <= row ? high : middle;
        }
        return low;
    }

    /** The conflict that weights on the problem's rows show. */
    List<ProgramSolution.Conflict> conflicts(Certificate certificate) {
        double[] weights = certificate.rowWeights();
        // Rounding can leave a trace of weight on a side that has no bound.
        return Arrays.stream(certificate.conflictingRows())
                .filter(row -> Double.isFinite((weights[row] > 0 ? lower : upper)[row]))
                .mapToObj(row -> {
                    int line = line(row);
                    return new ProgramSolution.Conflict(
                            line >= height, line < height ? line : line - height, weights[row]);
                })
                .toList();
    }
}
