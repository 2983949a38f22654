package io.gsadmm.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Result tables: UTF-8, commas, numbers that read back exactly, and text that no spreadsheet takes for a formula. */
public final class Csv {
    private static final String FORMULA_STARTS = "=+-@";

    private Csv() {}

    /** A table whose cells are text or numbers; each row is made only when it is written. */
    public static Content table(List<String> header, int rows, IntFunction<List<?>> row) {
        return out -> {
            try {
                CsvWriter csv =
                        CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out, UTF_8);
                csv.writeRecord(cells(header));
                for (int i = 0; i < rows; i++) {
                    csv.writeRecord(cells(row.apply(i)));
                }
                csv.flush();
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        };
    }

    /** A matrix with column names and, unless the list of labels is empty, a first column of row labels. */
    public static Content matrix(List<String> labels, List<String> names, double[][] values) {
        List<String> header = new ArrayList<>(labels.isEmpty() ? List.of() : List.of(""));
        header.addAll(names);
        return table(header, values.length, i -> {
            List<Object> row = new ArrayList<>(header.size());
            if (!labels.isEmpty()) {
                row.add(labels.get(i));
            }
            for (double value : values[i]) {
                row.add(value);
            }
            return row;
        });
    }

    private static String[] cells(List<?> values) {
        String[] cells = new String[values.size()];
        for (int j = 0; j < cells.length; j++) {
            Object value = values.get(j);
            if (value instanceof Double number) {
                cells[j] = digits(number);
            } else {
                cells[j] = value instanceof String text ? inert(text) : value.toString();
            }
        }
        return cells;
    }

    private static String digits(double number) {
        if (number == (int) number) {
            return Integer.toString((int) number);
        }
        return Double.isNaN(number) ? "" : NumberOutput.toString(number, true);
    }

    /** The text that a cell was written for. */
    static String unguarded(String cell) {
        return cell.startsWith("'") && inert(cell.substring(1)).equals(cell) ? cell.substring(1) : cell;
    }

    private static String inert(String text) {
        return !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0 ? "'" + text : text;
    }
}
