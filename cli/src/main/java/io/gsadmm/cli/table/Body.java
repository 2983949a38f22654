package io.gsadmm.cli.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the rows of data as numbers, and checks their shape. */
final class Body {
    private static final Set<String> SUMMARY_LABELS =
            Set.of("total", "totals", "total:", "grand total", "sum", "mean", "average");

    /** An array's header, a label and a line number. */
    private static final int BYTES_PER_ROW = 96;

    final List<Column> columns = new ArrayList<>();
    final List<double[]> rows = new ArrayList<>();
    final List<String> firstCells = new ArrayList<>();
    final List<Long> lines = new ArrayList<>();

    /** Names to leave out that may be those of rows. */
    final List<String> unknownExclusions = new ArrayList<>();

    private final Set<String> missingWords;
    private final double[] missingNumbers;
    private final List<String> names;
    private final NumberReader numbers;
    private final Delimiter delimiter;
    private final long maxBytes;
    private final List<Row> footer = new ArrayList<>();
    private final int firstRead;
    private @Nullable Row summary;
    private long bytes;

    Body(
            List<String> given,
            TableFormat format,
            TableChoices choices,
            Delimiter delimiter,
            long maxBytes,
            List<String> notes) {
        this.names = ColumnNames.distinct(given, notes);
        this.numbers = new NumberReader(names, format.decimal());
        this.delimiter = delimiter;
        this.maxBytes = maxBytes;
        this.firstRead = Boolean.TRUE.equals(format.rowLabels()) ? 1 : 0;
        for (int j = 0; j < names.size(); j++) {
            columns.add(new Column(names.get(j), !given.get(j).isEmpty()));
        }
        for (String name : format.exclude()) {
            if (choices.transpose() && !names.contains(name)) {
                unknownExclusions.add(name);
            } else {
                columns.get(Table.indexOf(name, names, "--exclude")).excluded = true;
            }
        }
        columns.forEach(column -> column.coded =
                choices.coded().stream().anyMatch(name -> name.strip().equalsIgnoreCase(column.name)));
        missingWords = Set.copyOf(choices.missingValues());
        missingNumbers = missingWords.stream()
                .mapToDouble(word -> Numbers.parse(word, DecimalMark.POINT) + 0.0)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
    }

    void add(Row row) {
        if (row.isComment() && (row.width() != columns.size() || row.count(CellKind.NUMBER) == 0)) {
            return;
        }
        if (isRemark(row)) {
            charge(row.width() * (long) Long.BYTES + row.cell(0).length(), row);
            footer.add(row);
            return;
        }
        if (!footer.isEmpty()) {
            Row remark = footer.get(0);
            throw new TableException("line " + remark.line() + " holds only " + Place.quote(remark.cell(0))
                    + ", but rows of data follow it; remove it, or start below it with --skip-lines");
        }
        if (summary != null) {
            store(summary);
            summary = null;
        }
        // Held back, since only the last row can be a total; in a covariance it may be a variable's name.
        if (SUMMARY_LABELS.contains(row.cell(0).toLowerCase(Locale.ROOT)) && !names.contains(row.cell(0))) {
            summary = row;
        } else {
            store(row);
        }
    }

    void finish(List<String> notes) {
        if (summary != null) {
            notes.add("line " + summary.line() + " (" + Place.quote(summary.cell(0))
                    + ") is left out: it sums up the rows above it");
        }
        if (!footer.isEmpty()) {
            notes.add(
                    Listing.of("line", footer.stream().map(Row::line).toList()) + " passed over: text below the data");
        }
        numbers.settle(rows, delimiter);
    }

    /** A source or a footnote: one cell of text, or with spaces as the delimiter, words alone. */
    private boolean isRemark(Row row) {
        if (columns.size() == 1) {
            return false;
        }
        if (delimiter == Delimiter.SPACE) {
            return row.cells().stream().allMatch(cell -> CellKind.of(cell) == CellKind.TEXT);
        }
        // A label before a full row of empty cells is an observation with nothing recorded.
        boolean couldBeGaps = row.width() >= columns.size() && hasLabels();
        return row.filledWidth() == 1 && !couldBeGaps && CellKind.of(row.cell(0)) == CellKind.TEXT;
    }

    private boolean hasLabels() {
        return firstRead == 1 || rows.isEmpty() || columns.get(0).texts > 0;
    }

    private void store(Row row) {
        if (row.width() < columns.size() || row.filledWidth() > columns.size()) {
            throw ragged(row);
        }
        charge(columns.size() * (long) Double.BYTES + row.cell(0).length(), row);
        double[] values = new double[columns.size()];
        Arrays.fill(values, Double.NaN);
        for (int j = firstRead; j < values.length; j++) {
            Column column = columns.get(j);
            if (!column.excluded && (missingWords.isEmpty() || !missingWords.contains(row.cell(j)))) {
                double value = numbers.read(row, rows.size(), j);
                boolean missing = missingNumbers.length > 0 && Arrays.binarySearch(missingNumbers, value + 0.0) >= 0;
                values[j] = missing ? Double.NaN : column.take(value, row.cell(j), row.line());
            }
        }
        rows.add(values);
        firstCells.add(row.cell(0));
        lines.add(row.line());
    }

    private void charge(long size, Row row) {
        bytes += size + BYTES_PER_ROW;
        if (bytes > maxBytes) {
            throw new TableException("the table is too large: by line " + row.line() + " it needs more than the "
                    + (maxBytes >> 20) + " MiB that a table may take (a third of the Java heap, 8 GiB at most);"
                    + " raise the heap with -Xmx in JAVA_OPTS");
        }
    }

    private TableException ragged(Row row) {
        int width = row.width() < columns.size() ? row.width() : row.filledWidth();
        String hint = rows.isEmpty() ? "; if a title stands above the table, give --skip-lines" : "";
        if (width > columns.size() && delimiter == Delimiter.COMMA) {
            hint += "; a cell that holds a comma needs quotes";
        }
        return new TableException("ragged table: line " + row.line() + " has " + width
                + (width == 1 ? " cell" : " cells") + ", but the table has " + columns.size() + " columns" + hint);
    }
}
