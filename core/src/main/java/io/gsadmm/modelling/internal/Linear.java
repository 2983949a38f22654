package io.gsadmm.modelling.internal;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.sparse.Triplets;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.linear.LinearMap;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sparse rows over the columns of a model, each sorted by column and without zeros. Immutable. */
public final class Linear {
    /**
     * A sum below this share of its terms is their rounding, as in 0.1 + 0.2 - 0.3. Scaling would take it at its word.
     */
    private static final double ROUNDING = 1e-15;

    private final int[] start;
    private final int[] columns;
    private final double[] values;

    private Linear(int[] start, int[] columns, double[] values) {
        this.start = start;
        this.columns = columns;
        this.values = values;
    }

    /** The sum of two of a model's numbers, or 0 if only their rounding is left. */
    public static double add(double a, double b) {
        return cancels(a + b, Math.abs(a) + Math.abs(b)) ? 0 : a + b;
    }

    private static boolean cancels(double sum, double size) {
        return Math.abs(sum) <= ROUNDING * size && Double.isFinite(sum);
    }

    /** A row for each of some consecutive columns. */
    public static Linear identity(int first, int size) {
        return new Linear(
                IntStream.rangeClosed(0, size).toArray(),
                IntStream.range(first, first + size).toArray(),
                Vectors.of(size, i -> 1));
    }

    /** Adds up the entries at one position, in the order in which they are listed. */
    private static Linear of(int rows, Triplets entries) {
        int[] ends = new int[rows + 1];
        entries.visit((i, j, value) -> ends[i + 1]++);
        for (int i = 0; i < rows; i++) {
            ends[i + 1] += ends[i];
        }
        long[] keys = new long[entries.count()];
        for (int k = 0; k < keys.length; k++) {
            keys[ends[entries.row(k)]++] = (long) entries.column(k) << Integer.SIZE | k;
        }
        int[] start = new int[rows + 1];
        int[] columns = new int[keys.length];
        double[] values = new double[keys.length];
        int count = 0;
        for (int i = 0, at = 0; i < rows; i++) {
            Arrays.sort(keys, at, ends[i]);
            while (at < ends[i]) {
                columns[count] = entries.column((int) keys[at]);
                double sum = 0;
                double size = 0;
                while (at < ends[i] && entries.column((int) keys[at]) == columns[count]) {
                    sum += entries.value((int) keys[at]);
                    size += Math.abs(entries.value((int) keys[at++]));
                }
                values[count] = sum;
                count += cancels(sum, size) ? 0 : 1;
            }
            start[i + 1] = count;
        }
        return new Linear(
                start, Arrays.copyOf(columns, count), Require.finite("a coefficient", Arrays.copyOf(values, count)));
    }

    /** The sum of one or more that have equally many rows. */
    public static Linear sum(List<Linear> addends) {
        if (addends.size() == 1) {
            return addends.get(0);
        }
        Triplets entries = new Triplets();
        addends.forEach(addend -> addend.visit(entries::add));
        return of(addends.get(0).rows(), entries);
    }

    /** One above the other. */
    public static Linear stack(List<Linear> parts) {
        Triplets entries = new Triplets();
        int rows = 0;
        for (Linear part : parts) {
            int first = rows;
            part.visit((i, j, value) -> entries.add(first + i, j, value));
            rows += part.rows();
        }
        return of(rows, entries);
    }

    /** A matrix of so many rows, given by its entries, times this. */
    public Linear mapped(int rows, Consumer<LinearMap.EntryVisitor> matrix) {
        Triplets entries = new Triplets();
        matrix.accept((i, row, factor) -> {
            for (int at = start[row]; at < start[row + 1]; at++) {
                entries.add(i, columns[at], factor * values[at]);
            }
        });
        return of(rows, entries);
    }

    public int rows() {
        return start.length - 1;
    }

    public int entries() {
        return columns.length;
    }

    /** The column of an entry, counted row by row. */
    int column(int entry) {
        return columns[entry];
    }

    double value(int entry) {
        return values[entry];
    }

    /** Whether each row has exactly one entry. */
    boolean selects() {
        return IntStream.range(0, start.length).allMatch(i -> start[i] == i);
    }

    public void visit(LinearMap.EntryVisitor visitor) {
        for (int i = 0; i < rows(); i++) {
            for (int at = start[i]; at < start[i + 1]; at++) {
                visitor.entry(i, columns[at], values[at]);
            }
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Linear that
                && Arrays.equals(columns, that.columns)
                && Arrays.equals(start, that.start)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(columns) + Arrays.hashCode(values);
    }
}
