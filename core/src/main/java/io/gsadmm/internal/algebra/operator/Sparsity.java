package io.gsadmm.internal.algebra.operator;

import io.gsadmm.internal.arguments.Require;
import io.gsadmm.linear.LinearMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Where a map's entries lie. Finding that out takes one pass, and next to no memory. */
public final class Sparsity {
    /** From this share of entries on, dense loops beat sparse ones. */
    private static final double DENSE = 0.4;

    private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

    private final LinearMap map;
    private final boolean stored;
    private final BitSet touched = new BitSet();
    /** A run as long as the map is high is not marked row by row, so that a huge identity costs nothing. */
    private boolean fullRun;

    private long entries;
    private boolean diagonal = true;

    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;
    private double smallest = Double.POSITIVE_INFINITY;
    private double largest;

    public Sparsity(LinearMap map) {
        this.map = map;
        int rows = Require.atLeast("the map's rows", map.rows(), 1);
        int columns = Require.atLeast("the map's columns", map.columns(), 1);
        stored = map.visitEntries(new LinearMap.EntryVisitor() {
            @Override
            public void entry(int row, int column, double value) {
                diagonal(row, column, 1, value);
            }

            @Override
            public void diagonal(int row, int column, int length, double value) {
                if (row < 0 || row > rows - length || column < 0 || column > columns - length) {
                    throw Require.refusal("the map lists (%d, %d), outside its %d x %d", row, column, rows, columns);
                }
                if (!Double.isFinite(value)) {
                    throw Require.refusal("the map's entry (%d, %d) is %s", row, column, value);
                }
                note(row, column, length, value);
            }
        });
    }

    private void note(int row, int column, int length, double value) {
        entries += length;
        smallest = Math.min(smallest, Math.abs(value));
        largest = Math.max(largest, Math.abs(value));
        if (length == 1) {
            touched.set(row);
        } else if (length < map.rows()) {
            touched.set(row, row + length);
        } else {
            fullRun = true;
        }
        diagonal &= row == column;
        if (diagonal) {
            least = Math.min(least, value);
            most = Math.max(most, value);
        }
    }

    /** Whether the map lists its entries. */
    public boolean stored() {
        return stored;
    }

    /** The number of rows that hold an entry, or may. */
    public int touchedCount() {
        return allTouched() ? map.rows() : touched.cardinality();
    }

    private boolean allTouched() {
        return !stored || fullRun;
    }

    /** The rows that hold an entry, or may, ascending. */
    public int[] touchedRows() {
        return (allTouched() ? IntStream.range(0, map.rows()) : touched.stream()).toArray();
    }

    /**
     * Whether the map lists its entries, and no row has two. Its columns are then orthogonal however rows are scaled.
     */
    public boolean selects() {
        return stored && entries == touchedCount();
    }

    /** Whether the map lists its entries, and all are on the main diagonal. */
    public boolean diagonal() {
        return stored && diagonal;
    }

    /** Whether the map lists an entry on each place of the main diagonal, and no other. */
    public boolean fullDiagonal() {
        return diagonal() && entries == map.columns() && entries == touchedCount() && smallest > 0;
    }

    /** The factor, if the map is a multiple of the identity other than 0. */
    public OptionalDouble identityFactor() {
        boolean full = entries == map.rows() && entries == map.columns();
        return diagonal() && full && least == most && most != 0 ? OptionalDouble.of(most) : OptionalDouble.empty();
    }

    /** The memory of {@link #copyTouchedRows}. */
    public double bytes() {
        return bytes(touchedCount());
    }

    private double bytes(int rows) {
        return dense(rows) ? Double.BYTES * (double) rows * map.columns() : 16.0 * entries + 4.0 * rows;
    }

    private boolean dense(int rows) {
        return stored && entries > rows && entries >= DENSE * rows * map.columns();
    }

    /** Copies the map without its empty rows. */
    public Operator copyTouchedRows() {
        if (touchedCount() == map.rows()) {
            return copyAllRows();
        }
        long[] words = touched.toLongArray();
        int[] before = new int[words.length + 1];
        for (int w = 0; w < words.length; w++) {
            before[w + 1] = before[w] + Long.bitCount(words[w]);
        }
        return copy(touchedCount(), row -> before[row >> 6] + Long.bitCount(words[row >> 6] & ((1L << row) - 1)));
    }

    /** Copies the map. */
    public Operator copyAllRows() {
        return stored ? copy(map.rows(), row -> row) : new MatrixFree(map);
    }

    private Operator copy(int rows, IntUnaryOperator position) {
        Require.memory("a copy of the " + map.rows() + " x " + map.columns() + " matrix", bytes(rows));
        if (dense(rows)) {
            double[][] values = new double[rows][map.columns()];
            map.visitEntries((row, column, value) -> values[position.applyAsInt(row)][column] += value);
            return new DenseRows(values, map.columns());
        }
        Require.that(entries <= LONGEST_ARRAY, "a sparse map has %d entries, more than an array holds", entries);
        int[] start = new int[rows + 1];
        map.visitEntries((row, column, value) -> start[position.applyAsInt(row) + 1]++);
        for (int i = 0; i < rows; i++) {
            start[i + 1] += start[i];
        }
        int[] next = Arrays.copyOf(start, rows);
        int[] columns = new int[(int) entries];
        double[] values = new double[(int) entries];
        map.visitEntries((row, column, value) -> {
            int at = next[position.applyAsInt(row)]++;
            columns[at] = column;
            values[at] = value;
        });
        return new SparseRows(start, columns, values, map.columns());
    }

    /** The number of entries that the map lists. */
    public long entries() {
        return entries;
    }

    /** The least size of a listed entry. */
    public double smallest() {
        return smallest;
    }

    /** The greatest size of a listed entry. */
    public double largest() {
        return largest;
    }
}
