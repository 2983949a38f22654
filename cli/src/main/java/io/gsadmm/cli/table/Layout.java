package io.gsadmm.cli.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Where the names and the data are, judged from a file's first rows. */
final class Layout {
    private final List<Row> sample;
    private final int width;
    private final int numericColumns;
    private int firstData;
    private @Nullable Row header;

    Layout(List<Row> sample, TableFormat format, List<String> notes) {
        this.sample = sample;
        List<Row> numeric = sample.stream().filter(Layout::hasValues).toList();
        if (numeric.isEmpty()) {
            throw new TableException(
                    sample.isEmpty()
                            ? "the file is empty"
                            : "no rows of numbers were found; line "
                                    + sample.get(0).line() + " starts with "
                                    + Place.quote(sample.get(0).cell(0)));
        }
        width = commonWidth(numeric);
        numericColumns = numeric.stream()
                .filter(row -> row.width() == width)
                .mapToInt(row -> row.count(CellKind.NUMBER))
                .max()
                .orElse(0);
        findHeader(format.header(), notes);
        List<Long> skipped = sample.subList(0, firstData).stream()
                .map(Row::line)
                .filter(line -> header == null || line != header.line())
                .toList();
        if (!skipped.isEmpty()) {
            notes.add(Listing.of("line", skipped) + " passed over: neither column names nor data");
        }
    }

    /** The sample's rows from the first row of data on. */
    List<Row> data() {
        return sample.subList(firstData, sample.size());
    }

    boolean hasHeader() {
        return header != null;
    }

    /** Whether the header has no cell for the first column, as R's write.table leaves it. */
    boolean hasShortHeader() {
        return header != null
                && header.width() == width - 1
                && data().stream().anyMatch(row -> row.filledWidth() == width);
    }

    /** One name for each column, empty where the file gives none. */
    List<String> names() {
        List<String> names = new ArrayList<>(hasShortHeader() ? List.of("") : List.of());
        if (header != null) {
            header.cells().subList(0, header.filledWidth()).forEach(cell -> names.add(Place.printable(cell)));
            if (header.width() < width - 1 && data().get(0).filledWidth() > names.size()) {
                return names;
            }
        }
        int filled = data().stream()
                .filter(row -> row.width() == width)
                .mapToInt(Row::filledWidth)
                .max()
                .orElse(0);
        int columns = header == null ? width : filled;
        while (names.size() < columns) {
            names.add("");
        }
        return names;
    }

    private static boolean hasValues(Row row) {
        return !row.isComment()
                && row.cells().stream().map(CellKind::of).anyMatch(k -> k == CellKind.NUMBER || k == CellKind.FAULTY);
    }

    /** The most frequent width that a row of numbers has; rows of names vote too, and the earliest wins a tie. */
    private int commonWidth(List<Row> numeric) {
        Map<Integer, Integer> votes = new LinkedHashMap<>();
        numeric.forEach(row -> votes.put(row.width(), 0));
        sample.forEach(row -> votes.computeIfPresent(row.width(), (unused, count) -> count + 1));
        return votes.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    private void findHeader(@Nullable Boolean stated, List<String> notes) {
        int firstFull = 0;
        while (firstFull < sample.size() - 1 && !isFullOfNumbers(sample.get(firstFull))) {
            firstFull++;
        }
        int names = Boolean.FALSE.equals(stated) ? -1 : bestNames(firstFull);
        if (names < 0 && !Boolean.FALSE.equals(stated)) {
            List<Row> below = sample.subList(firstFull + 1, sample.size());
            if (stated != null || NumericHeader.holdsNames(sample.get(firstFull), below, notes)) {
                names = firstFull;
            }
        }
        header = names < 0 ? null : withoutCommentMark(sample.get(names));
        firstData = names + 1;
        while (firstData < firstFull && !isData(sample.get(firstData))) {
            firstData++;
        }
        if (firstData == sample.size()) {
            throw new TableException("there are column names but no rows of numbers");
        }
    }

    private boolean isFullOfNumbers(Row row) {
        return row.width() >= width && 2 * row.count(CellKind.NUMBER) > numericColumns && !row.isComment();
    }

    /** Above the first full row: a row with gaps or faults must reach the checks, but units and titles must not. */
    private boolean isData(Row row) {
        if (row.isComment()) {
            return false;
        }
        if (header != null && hasValues(row)) {
            return true;
        }
        int texts = row.count(CellKind.TEXT);
        boolean labelAndGaps = texts <= width - numericColumns && row.filledWidth() == width;
        return texts == 0 || labelAndGaps;
    }

    /**
     * Of the rows of text above the data, the one of the right width with the most different names: units and group
     * names repeat. A tie goes to the first of the lines that stand together nearest the data.
     */
    private int bestNames(int firstFull) {
        int best = -1;
        long bestScore = 0;
        for (int i = firstFull - 1; i >= 0; i--) {
            Row row = withoutCommentMark(sample.get(i));
            boolean comment = sample.get(i).isComment();
            if (comment ? !fits(row) : !couldBeNames(row, sample.get(firstFull))) {
                continue;
            }
            Set<String> distinct = new HashSet<>(row.cells());
            distinct.remove("");
            long score = (fits(row) ? Rows.MAX_COLUMNS : 0L) + distinct.size();
            boolean adjoins = best >= 0 && row.line() + 1 == sample.get(best).line() && !comment;
            if (score > bestScore || (score == bestScore && adjoins)) {
                best = i;
                bestScore = score;
            }
        }
        return best;
    }

    private boolean fits(Row row) {
        return row.width() == width || row.width() == width - 1 || row.filledWidth() == width;
    }

    /** Too few names right above the data are a ragged table, as unquoted decimal commas make, and not a title. */
    private boolean couldBeNames(Row row, Row firstFull) {
        int texts = row.count(CellKind.TEXT);
        boolean rightAbove = row.line() + 1 == firstFull.line() && texts == row.width() && (texts > 1 || fits(row));
        return rightAbove || (2 * texts > numericColumns && !isData(row));
    }

    /** NumPy writes the header as a comment. */
    private Row withoutCommentMark(Row row) {
        List<String> cells = new ArrayList<>(row.cells());
        if (cells.get(0).equals("#") && row.width() > width) {
            cells.remove(0);
        } else if (cells.get(0).startsWith("# ")) {
            cells.set(0, cells.get(0).substring(2).strip());
        }
        return new Row(row.line(), cells, row.quoted());
    }
}
