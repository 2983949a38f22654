package io.gsadmm.cli.table;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one file, and learns its decimal mark from the first cell that allows only one. Until then a
 * cell such as 1,234 is read as a fraction and remembered, so the answer does not depend on the order of the rows.
 */
final class NumberReader {
    private final List<String> names;
    private final Map<DecimalMark, BitSet> doubtful = new EnumMap<>(DecimalMark.class);
    private final Map<DecimalMark, Place> firstDoubtful = new EnumMap<>(DecimalMark.class);
    private @Nullable DecimalMark mark;
    private @Nullable Place evidence;

    NumberReader(List<String> names, @Nullable DecimalMark stated) {
        this.names = names;
        this.mark = stated;
    }

    /** Returns the value of a cell of data row {@code index}, or NaN if it is no number under either mark. */
    double read(Row row, int index, int column) {
        String cell = row.cell(column);
        if (mark != null) {
            double value = Numbers.parse(cell, mark);
            if (Double.isNaN(value) && CellKind.of(cell) == CellKind.NUMBER) {
                throw conflict(place(row, column));
            }
            return value;
        }
        double point = Numbers.parse(cell, DecimalMark.POINT);
        if (cell.indexOf('.') < 0 && cell.indexOf(',') < 0) {
            return point;
        }
        double comma = Numbers.parse(cell, DecimalMark.COMMA);
        if (Double.isNaN(point) != Double.isNaN(comma)) {
            mark = Double.isNaN(point) ? DecimalMark.COMMA : DecimalMark.POINT;
            evidence = place(row, column);
            return Double.isNaN(point) ? comma : point;
        }
        if (Double.isNaN(point)) {
            return point;
        }
        DecimalMark seen = cell.indexOf(',') < 0 ? DecimalMark.POINT : DecimalMark.COMMA;
        doubtful.computeIfAbsent(seen, unused -> new BitSet()).set(index * names.size() + column);
        firstDoubtful.computeIfAbsent(seen, unused -> place(row, column));
        return seen == DecimalMark.POINT ? point : comma;
    }

    /** Corrects the remembered cells whose mark turned out to group thousands. */
    void settle(List<double[]> rows, Delimiter delimiter) {
        if (mark == null) {
            // Semicolons are the habit of countries that write a thousand as 1.000.
            Place doubt = firstDoubtful.get(DecimalMark.COMMA);
            if (doubt == null && delimiter == Delimiter.SEMICOLON) {
                doubt = firstDoubtful.get(DecimalMark.POINT);
            }
            if (doubt != null) {
                throw new TableException(doubt + " could have a decimal mark or a thousands separator, and no other"
                        + " cell tells which; give --decimal point or --decimal comma");
            }
            return;
        }
        BitSet thousands = doubtful.get(mark == DecimalMark.POINT ? DecimalMark.COMMA : DecimalMark.POINT);
        if (thousands != null) {
            thousands.stream().forEach(cell -> {
                double[] row = rows.get(cell / names.size());
                row[cell % names.size()] = Math.rint(1000 * row[cell % names.size()]);
            });
        }
    }

    private Place place(Row row, int column) {
        return new Place(row.line(), names.get(column), row.cell(column));
    }

    private TableException conflict(Place cell) {
        String other = evidence == null ? "--decimal says" : evidence.toString();
        return new TableException(cell + " has another decimal mark than " + other + "; use one mark throughout");
    }
}
