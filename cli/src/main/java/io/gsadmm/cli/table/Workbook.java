package io.gsadmm.cli.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** One sheet of an xlsx file, as the rows that saving it as text would give. */
final class Workbook {
    static final String MAGIC = "PK\3\4";

    /** Its texts are all held in memory, so a workbook may unpack to this share of what a table may take. */
    private static final int SHARE = 2;

    private static final int CHUNK = 1 << 16;

    /** What is left of a number format without its literal texts and colours, if it shows a date or a time. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");

    private static final Pattern DATE = Pattern.compile("(?i)[dmyhs]");

    /** Makes a table of rows. */
    @FunctionalInterface
    interface Reading {
        Table apply(Rows rows) throws IOException;
    }

    private Workbook() {}

    /** Hands the sheet's rows to {@code reader}. */
    static Table read(InputStream bytes, String sheet, int skipLines, long maxBytes, List<String> notes, Reading reader)
            throws IOException {
        Path copy = Files.createTempFile("gsadmm", ".xlsx");
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                pour(bytes, out, maxBytes / SHARE);
            }
            requireSize(copy, maxBytes / SHARE);
            try (ReadableWorkbook book = new ReadableWorkbook(copy.toFile(), new ReadingOptions(true, true))) {
                Sheet chosen = choose(book.getSheets().toList(), sheet, notes);
                int width;
                try (Stream<Row> rows = rows(chosen, 0)) {
                    width = rows.mapToInt(Row::filledWidth).max().orElse(0);
                }
                try (Stream<Row> rows = rows(chosen, width)) {
                    return reader.apply(
                            new Rows(rows.filter(row -> row.line() > skipLines).iterator()));
                }
            }
        } catch (ZipException
                | ExcelReaderException
                | NoSuchElementException
                | IndexOutOfBoundsException
                | NumberFormatException e) {
            throw new TableException("this is a damaged spreadsheet, or another kind of zip archive", e);
        } finally {
            Files.delete(copy);
        }
    }

    /** Sizes are counted as the entries unpack, since those that a zip states can lie. */
    private static void requireSize(Path file, long limit) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.stream().noneMatch(entry -> entry.getName().endsWith("workbook.xml"))) {
                throw new TableException(
                        "this is a zip archive or a spreadsheet, but not xlsx; save it as xlsx or CSV");
            }
            long left = limit;
            for (ZipEntry entry : zip.stream().toList()) {
                try (InputStream in = zip.getInputStream(entry)) {
                    left -= pour(in, OutputStream.nullOutputStream(), left);
                }
            }
        }
    }

    private static long pour(InputStream in, OutputStream out, long limit) throws IOException {
        long size = 0;
        for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
            size += chunk.length;
            if (size > limit) {
                throw new TableException(
                        "the workbook unpacks to more than a sixth of the Java heap; save the sheet as CSV,"
                                + " or raise the heap with -Xmx in JAVA_OPTS");
            }
            out.write(chunk);
        }
        return size;
    }

    private static Sheet choose(List<Sheet> sheets, String wanted, List<String> notes) throws IOException {
        String all = Listing.of(
                "sheet",
                sheets.stream().map(sheet -> Place.quote(sheet.getName())).toList());
        if (!wanted.isEmpty()) {
            return sheets.stream()
                    .filter(sheet -> sheet.getName().equalsIgnoreCase(wanted))
                    .findFirst()
                    .or(() -> sheets.stream()
                            .filter(sheet -> wanted.equals(Integer.toString(sheet.getIndex() + 1)))
                            .findFirst())
                    .orElseThrow(
                            () -> new TableException("--sheet " + Place.quote(wanted) + " is not among the " + all));
        }
        List<Sheet> tables = new ArrayList<>();
        for (Sheet sheet : sheets) {
            try (Stream<Row> rows = rows(sheet, 0)) {
                if (sheet.getVisibility() == SheetVisibility.VISIBLE
                        && rows.filter(row -> row.count(CellKind.NUMBER) > 1)
                                        .limit(2)
                                        .count()
                                == 2) {
                    tables.add(sheet);
                }
            }
        }
        Sheet chosen = tables.isEmpty() ? sheets.get(0) : tables.get(0);
        if (sheets.size() > 1) {
            notes.add("read " + Place.quote(chosen.getName()) + " of the " + all + "; choose another with --sheet");
        }
        return chosen;
    }

    private static Stream<Row> rows(Sheet sheet, int width) throws IOException {
        return sheet.openStream()
                .map(row -> new Row(
                        row.getRowNum(),
                        IntStream.range(0, width > 0 ? width : row.getCellCount())
                                .mapToObj(j -> j < row.getCellCount() ? text(row.getCell(j)) : "")
                                .toList(),
                        false));
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getRawValue() == null) {
            return "";
        }
        String raw = cell.getRawValue();
        if (cell.getValue() instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        }
        if (!(cell.getValue() instanceof BigDecimal number)) {
            return Rows.trimmed(
                    cell.getType() == CellType.ERROR || cell.getValue() == null
                            ? raw
                            : cell.getValue().toString());
        }
        if (isDate(cell)) {
            return cell.getType() == CellType.NUMBER
                    ? cell.asDate().toString().replaceAll("T00:00$", "")
                    : "date " + raw;
        }
        // With three decimals, the point could be taken for a separator of thousands.
        return number.scale() == 3 ? number.setScale(4).toString() : number.toString();
    }

    private static boolean isDate(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "");
        return (id >= 14 && id <= 22)
                || (id >= 45 && id <= 47)
                || DATE.matcher(LITERALS.matcher(format).replaceAll("")).find();
    }
}
