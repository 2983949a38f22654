package io.gsadmm.cli.table;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.zip.ZipException;

/** Reads a table in one pass, in time and memory proportional to its cells. */
public final class TableReader {
    private static final int SAMPLE_ROWS = 100;
    private static final int FEWEST_SAMPLE_ROWS = 30;
    private static final int SAMPLE_CELLS = 20_000;

    /** Keeps the count of cells within an int. */
    private static final long MOST_BYTES = 8L << 30;

    private final TableFormat format;
    private final TableChoices choices;
    private final IntConsumer widthCheck;
    private final long maxBytes;

    /**
     * Creates a reader whose tables may fill a third of the heap.
     *
     * @param format what the user said about the file
     * @param widthCheck told the least count of variables once the first rows are read, so that it can refuse a table
     *     that is too wide before the rest is
     */
    public TableReader(TableFormat format, TableChoices choices, IntConsumer widthCheck) {
        this(
                format,
                choices,
                widthCheck,
                Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 3));
    }

    TableReader(TableFormat format, TableChoices choices, IntConsumer widthCheck, long maxBytes) {
        this.choices = choices;
        this.format = format;
        this.widthCheck = widthCheck;
        this.maxBytes = maxBytes;
    }

    /** Reads a file, or throws an {@link IllegalArgumentException} that starts with its name. */
    public Table read(Path file) {
        return InputFile.read(file, this::read);
    }

    Table read(InputStream bytes) throws IOException {
        List<String> notes = new ArrayList<>();
        try {
            var in = new PushbackInputStream(InputFile.unpacked(bytes), Workbook.MAGIC.length());
            byte[] head = in.readNBytes(Workbook.MAGIC.length());
            in.unread(head);
            if (new String(head, StandardCharsets.ISO_8859_1).equals(Workbook.MAGIC)) {
                return Workbook.read(
                        in, choices.sheet(), format.skipLines(), maxBytes, notes, rows -> read(rows, notes));
            }
            if (!choices.sheet().isEmpty()) {
                throw new TableException("--sheet is given, but this is no xlsx workbook");
            }
            return read(Sniffer.split(TextSource.open(in, format.encoding(), notes), format), notes);
        } catch (EOFException | ZipException e) {
            throw new TableException("the gzip data is cut short or damaged", e);
        }
    }

    private Table read(Rows rows, List<String> notes) throws IOException {
        var layout = new Layout(sample(rows), format, notes);
        if (!layout.hasHeader() && format.header() == null) {
            notes.add("no header was found, so columns are named V1, V2, ...; if there is one, give --header");
        }
        var body = new Body(layout.names(), format, choices, rows.delimiter, maxBytes, notes);
        layout.data().forEach(body::add);
        if (!choices.transpose()) {
            widthCheck.accept((int) body.columns.stream()
                    .skip(1)
                    .filter(column -> column.numbers > 0)
                    .count());
        }
        for (Row row = rows.next(); row != null; row = rows.next()) {
            body.add(row);
        }
        body.finish(notes);
        if (body.rows.isEmpty()) {
            throw new TableException("no rows of numbers were found");
        }
        Boolean stated = format.rowLabels();
        boolean labelled = stated != null ? stated : RowLabels.present(body, layout, rows.delimiter, notes);
        if (!choices.transpose()) {
            RowLabels.hintAtTransposing(body.columns.get(0), notes);
            return assemble(body, labelled, layout.hasHeader(), notes);
        }
        Table turned = assemble(body, labelled, layout.hasHeader(), notes).transposed(body.unknownExclusions);
        widthCheck.accept(turned.names().size());
        return turned;
    }

    private static List<Row> sample(Rows rows) throws IOException {
        List<Row> sample = new ArrayList<>();
        long cells = 0;
        while (sample.size() < (cells < SAMPLE_CELLS ? SAMPLE_ROWS : FEWEST_SAMPLE_ROWS)) {
            Row row = rows.next();
            if (row == null) {
                break;
            }
            sample.add(row);
            cells += row.width();
        }
        return sample;
    }

    private static Table assemble(Body body, boolean labelled, boolean hasHeader, List<String> notes) {
        List<Integer> kept = new ArrayList<>();
        List<String> text = new ArrayList<>();
        List<String> empty = new ArrayList<>();
        for (int j = labelled ? 1 : 0; j < body.columns.size(); j++) {
            Column column = body.columns.get(j);
            if (column.isText()) {
                text.add(column.name);
            } else if (!column.isEmpty()) {
                requireNumbers(column, j == 0, !hasHeader && body.lines.get(0) == firstOddLine(column));
                kept.add(j);
            } else if (column.named && !column.excluded) {
                empty.add(column.name);
            }
        }
        if (kept.isEmpty()) {
            throw new TableException("no column of numbers is left");
        }
        if (!text.isEmpty()) {
            notes.add("left out " + Listing.columns(text) + ": text, not numbers");
        }
        if (!empty.isEmpty()) {
            notes.add("left out " + Listing.columns(empty) + ": no values");
        }
        int[] indices = kept.stream().mapToInt(Integer::intValue).toArray();
        if (indices.length < body.columns.size()) {
            body.rows.replaceAll(row -> Table.pick(row, indices));
        }
        return new Table(
                kept.stream().map(j -> body.columns.get(j).name).toList(),
                body.rows.toArray(new double[0][]),
                labelled ? body.firstCells.stream().map(Place::printable).toList() : List.of(),
                body.lines.stream().mapToLong(Long::longValue).toArray(),
                text,
                notes,
                kept.stream()
                        .map(body.columns::get)
                        .filter(column -> !column.levels.isEmpty())
                        .collect(
                                Collectors.toMap(column -> column.name, column -> List.copyOf(column.levels.keySet()))),
                false);
    }

    private static long firstOddLine(Column column) {
        return column.firstOddCell == null ? -1 : column.firstOddCell.line();
    }

    private static void requireNumbers(Column column, boolean first, boolean couldBeName) {
        Place odd = column.firstOddCell;
        if (odd == null) {
            return;
        }
        int others = column.texts + column.faults - 1;
        throw new TableException(odd + " is not a finite number"
                + (others > 0 ? ", like " + others + " more in that column" : "")
                + "; correct it, declare it with --missing-value, or leave the column out with --exclude"
                + (first && column.texts > 0 ? "; if the column holds row labels, give --row-labels" : "")
                + (couldBeName && column.texts > 0 ? "; if the line holds column names, give --header" : ""));
    }
}
