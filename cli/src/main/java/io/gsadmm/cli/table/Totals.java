package io.gsadmm.cli.table;

import io.gsadmm.internal.algebra.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;

/** Finds columns that are the sum or the mean of others, among the exact dependencies of some complete rows. */
final class Totals {
    /** The work grows with the cube of the columns. */
    private static final int MOST_COLUMNS = 300;

    private static final int SPARE_ROWS = 20;
    private static final double ROUNDING = 1e-6;
    private static final double UNEVEN = 1e-3;

    private Totals() {}

    /** Each total's name, with those of its parts. */
    static Map<String, List<String>> in(Table table) {
        int width = table.names().size();
        Map<String, List<String>> totals = new LinkedHashMap<>();
        double[][] rows =
                width > MOST_COLUMNS ? new double[0][] : table.completeRows().rows();
        int count = Math.min(rows.length, 2 * width + SPARE_ROWS);
        if (count < width + 3) {
            return totals;
        }
        // Below each column stand its weights in the first columns, which Gram and Schmidt's steps keep up.
        List<double[]> basis = new ArrayList<>();
        for (int j = 0; j < width; j++) {
            double[] column = new double[count + width];
            for (int i = 0; i < count; i++) {
                column[i] = rows[(int) ((long) i * rows.length / count)][j];
            }
            column[count + j] = 1;
            double length = Math.sqrt(Vectors.dot(column, column, count));
            basis.forEach(earlier ->
                    Vectors.addMultiple(-Vectors.dot(earlier, column, count), earlier, column, column.length));
            double rest = Math.sqrt(Vectors.dot(column, column, count));
            if (rest > ROUNDING * length) {
                basis.add(MathArrays.scale(1 / rest, column));
            } else {
                name(Arrays.copyOfRange(column, count, column.length), table.names(), rows, totals);
            }
        }
        return totals;
    }

    /** Takes weights under which the sampled rows vanish. */
    private static void name(double[] weights, List<String> names, double[][] rows, Map<String, List<String>> totals) {
        double least = UNEVEN * Vectors.largest(weights);
        for (double sign : new double[] {1, -1}) {
            int[] alone = IntStream.range(0, weights.length)
                    .filter(j -> sign * weights[j] > least)
                    .toArray();
            int[] parts = IntStream.range(0, weights.length)
                    .filter(j -> sign * weights[j] < -least)
                    .toArray();
            if (alone.length == 1
                    && parts.length > 1
                    && (holds(rows, alone[0], parts, 1) || holds(rows, alone[0], parts, parts.length))) {
                totals.put(
                        names.get(alone[0]),
                        Arrays.stream(parts).mapToObj(names::get).toList());
            }
        }
    }

    private static boolean holds(double[][] rows, int total, int[] parts, int divisor) {
        return Arrays.stream(rows).allMatch(row -> {
            double[] terms = Table.pick(row, parts);
            return Math.abs(Vectors.sum(terms) - divisor * row[total])
                    <= 10 * ROUNDING * parts.length * Vectors.largest(terms);
        });
    }
}
