package io.gsadmm.cli.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits text into rows and cells, and passes over empty rows and code fences. */
final class Rows {
    static final int MAX_COLUMNS = 100_000;
    static final int MAX_CELL_CHARS = 1 << 16;

    private static final Pattern GEO = Pattern.compile("(?i)!(series|sample)_");
    private static final Pattern PADDING =
            Pattern.compile("^[\\s\\p{Z}\\p{Cf}]+|(?<![\\s\\p{Z}\\p{Cf}])[\\s\\p{Z}\\p{Cf}]+$");

    final Delimiter delimiter;
    private final LongSupplier line;
    private final Iterator<Row> records;

    /** With {@code paddedQuotes}, spaces may stand around a quoted cell, at the price of a slower parser. */
    Rows(Reader text, Delimiter delimiter, long linesBefore, boolean paddedQuotes) {
        this.delimiter = delimiter;
        boolean spaces = delimiter == Delimiter.SPACE;
        Splitter splitter = new Splitter(spaces, linesBefore);
        line = splitter::line;
        records = CsvReader.builder()
                .fieldSeparator(delimiter.character)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(paddedQuotes && !spaces && delimiter != Delimiter.TAB)
                .maxBufferSize(MAX_CELL_CHARS)
                .build(splitter, spaces ? new TabsAsSpaces(text) : text)
                .iterator();
    }

    /** Rows that are already split. */
    Rows(Iterator<Row> records) {
        this.records = records;
        delimiter = Delimiter.TAB;
        line = () -> 0;
    }

    /** A cell without the padding around it. */
    static String trimmed(String cell) {
        return PADDING.matcher(cell).replaceAll("");
    }

    /** Returns the next row that holds anything, or null at the end. */
    @Nullable
    Row next() throws IOException {
        try {
            while (records.hasNext()) {
                Row row = records.next();
                if (row.filledWidth() > 0 && !isFrame(row.cell(0))) {
                    return row;
                }
            }
            return null;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (CsvParseException e) {
            if (e.getCause() instanceof TableException refusal) {
                throw refusal;
            }
            throw new TableException(
                    "line " + line.getAsLong() + " has a misplaced or unclosed quote, or a cell of more than "
                            + MAX_CELL_CHARS + " characters",
                    e);
        }
    }

    /** A code fence, or a line of a GEO series matrix that is not its table. */
    private static boolean isFrame(String first) {
        return first.startsWith("```")
                || (first.startsWith("!") && GEO.matcher(first).lookingAt());
    }

    private static final class Splitter extends AbstractBaseCsvCallbackHandler<Row> {
        private final boolean mergeDelimiters;
        private final long linesBefore;
        private List<String> cells = new ArrayList<>();
        private boolean allQuoted;

        Splitter(boolean mergeDelimiters, long linesBefore) {
            this.mergeDelimiters = mergeDelimiters;
            this.linesBefore = linesBefore;
        }

        long line() {
            return linesBefore + getStartingLineNumber();
        }

        @Override
        protected void handleBegin(long line) {
            cells = new ArrayList<>(cells.size());
            allQuoted = true;
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            if (mergeDelimiters && length == 0 && !quoted) {
                return;
            }
            if (cells.size() == MAX_COLUMNS) {
                throw new TableException("line " + line() + " has more than the limit of " + MAX_COLUMNS + " columns");
            }
            int from = offset;
            int to = offset + length;
            while (from < to && isPadding(buffer[from])) {
                from++;
            }
            while (from < to && isPadding(buffer[to - 1])) {
                to--;
            }
            allQuoted &= quoted || from == to;
            cells.add(new String(buffer, from, to - from));
        }

        /** Spaces of every kind, and the invisible marks that come with pasted text. */
        private static boolean isPadding(char c) {
            return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
        }

        @Override
        protected Row buildRecord() {
            return new Row(line(), cells, allQuoted);
        }
    }

    private static final class TabsAsSpaces extends Reader {
        private final Reader text;

        TabsAsSpaces(Reader text) {
            this.text = text;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = text.read(buffer, offset, length);
            for (int i = offset; i < offset + count; i++) {
                buffer[i] = buffer[i] == '\t' ? ' ' : buffer[i];
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            text.close();
        }
    }
}
