package io.gsadmm.cli.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Named columns of numbers. A missing value is NaN; no value is infinite. */
public final class Table {
    private final List<String> names;
    private final double[][] rows;
    private final List<String> labels;
    private final long[] lines;
    private final List<String> textColumns;
    private final List<String> notes;
    private final Map<String, List<String>> levels;

    /** Whether the file's lines are the columns. */
    private final boolean turned;

    Table(
            List<String> names,
            double[][] rows,
            List<String> labels,
            long[] lines,
            List<String> textColumns,
            List<String> notes,
            Map<String, List<String>> levels,
            boolean turned) {
        this.levels = levels;
        this.turned = turned;
        this.names = names;
        this.rows = rows;
        this.labels = labels;
        this.lines = lines;
        this.textColumns = textColumns;
        this.notes = List.copyOf(notes);
    }

    /** Returns the columns' names, all different. */
    public List<String> names() {
        return names;
    }

    /** Returns the values by row. They are not copied, since a table may fill much of the heap. */
    public double[][] rows() {
        return rows;
    }

    /** Returns one label for each row, or an empty list if the file has none. */
    public List<String> labels() {
        return labels;
    }

    /** Returns the line of the file on which a row starts. */
    public long line(int row) {
        return lines[row];
    }

    /** Returns the names of the columns that were left out because they hold text. */
    public List<String> textColumns() {
        return textColumns;
    }

    /** Returns what the reader assumed or left out, for the user to see. */
    public List<String> notes() {
        return notes;
    }

    /** Returns the words for which a coded column holds 0, 1, ...; none if it holds numbers. */
    public List<String> levels(int column) {
        return levels.getOrDefault(names.get(column), List.of());
    }

    /** Returns the table with its rows as columns, but for those that are named. */
    Table transposed(List<String> excluded) {
        List<String> said = new ArrayList<>(notes);
        List<String> all = ColumnNames.distinct(labels.isEmpty() ? Collections.nCopies(rows.length, "") : labels, said);
        Set<Integer> dropped =
                excluded.stream().map(name -> indexOf(name, all, "--exclude")).collect(Collectors.toSet());
        double[][] columns =
                IntStream.range(0, names.size()).mapToObj(this::column).toArray(double[][]::new);
        Table whole = new Table(all, columns, names, lines, List.of(), said, Map.of(), true);
        return dropped.isEmpty()
                ? whole
                : whole.select(IntStream.range(0, all.size())
                        .filter(j -> !dropped.contains(j))
                        .toArray());
    }

    /** Returns a copy of one column. */
    public double[] column(int index) {
        return Arrays.stream(rows).mapToDouble(row -> row[index]).toArray();
    }

    /** Returns whether all the values that a column has are equal. */
    public boolean isConstant(int column) {
        double seen = Double.NaN;
        for (double[] row : rows) {
            if (row[column] < seen || row[column] > seen) {
                return false;
            }
            seen = Double.isNaN(seen) ? row[column] : seen;
        }
        return true;
    }

    /** Returns the index of the column that a flag names, or throws a {@link TableException}. */
    public int indexOf(String name, String flag) {
        return indexOf(name, names, flag);
    }

    static int indexOf(String name, List<String> names, String flag) {
        if (names.contains(name)) {
            return names.indexOf(name);
        }
        int[] alike = IntStream.range(0, names.size())
                .filter(j -> names.get(j).equalsIgnoreCase(name.strip()))
                .toArray();
        if (alike.length != 1) {
            throw new TableException(
                    flag + " " + Place.quote(name) + " is not among the table's " + Listing.columns(names));
        }
        return alike[0];
    }

    /** Returns a table of the given columns, in the given order. */
    public Table select(int[] columns) {
        return new Table(
                Arrays.stream(columns).mapToObj(names::get).toList(),
                Arrays.stream(rows).map(row -> pick(row, columns)).toArray(double[][]::new),
                labels,
                turned ? Arrays.stream(columns).mapToLong(j -> lines[j]).toArray() : lines,
                textColumns,
                notes,
                levels,
                turned);
    }

    static double[] pick(double[] row, int[] columns) {
        double[] picked = new double[columns.length];
        Arrays.setAll(picked, j -> row[columns[j]]);
        return picked;
    }

    /** Returns the table without the rows that miss a value. */
    public Table completeRows() {
        int[] kept =
                IntStream.range(0, rows.length).filter(i -> gaps(rows[i]) == 0).toArray();
        return new Table(
                names,
                Arrays.stream(kept).mapToObj(i -> rows[i]).toArray(double[][]::new),
                labels.isEmpty()
                        ? labels
                        : Arrays.stream(kept).mapToObj(labels::get).toList(),
                turned ? lines : Arrays.stream(kept).mapToLong(i -> lines[i]).toArray(),
                textColumns,
                notes,
                levels,
                turned);
    }

    /** Returns how many values are missing. */
    public long missingCount() {
        return Arrays.stream(rows).mapToLong(Table::gaps).sum();
    }

    /** Says how many values are missing and where the first is. There must be one. */
    public String describeMissing() {
        int row = IntStream.range(0, rows.length)
                .filter(i -> gaps(rows[i]) > 0)
                .findFirst()
                .orElseThrow();
        int column = 0;
        while (!Double.isNaN(rows[row][column])) {
            column++;
        }
        long count = missingCount();
        return (count == 1
                        ? "1 value is missing (empty, NA or NaN), in"
                        : count + " values are missing (empty, NA or NaN), the first in")
                + " row " + (row + 1) + " (line " + lines[turned ? column : row] + "), column "
                + Place.quote(names.get(column));
    }

    private static int gaps(double[] row) {
        int count = 0;
        for (double value : row) {
            count += Double.isNaN(value) ? 1 : 0;
        }
        return count;
    }
}
