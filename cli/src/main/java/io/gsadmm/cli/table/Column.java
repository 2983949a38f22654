package io.gsadmm.cli.table;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A tally of what one column has held so far. Its role is decided only once the whole file is read. */
final class Column {
    final String name;
    final boolean named;
    boolean excluded;
    boolean coded;

    /** The words of a coded column, each with its number. */
    final Map<String, Integer> levels = new LinkedHashMap<>();

    int numbers;
    int texts;
    int faults;

    /** The first cell that is neither a number nor missing. */
    @Nullable
    Place firstOddCell;

    Column(String name, boolean named) {
        this.name = name;
        this.named = named;
    }

    /** Returns the cell's value. A coded column holds either numbers or words. */
    double take(double value, String cell, long line) {
        boolean word = Double.isNaN(value) && CellKind.ofNonNumber(cell) == CellKind.TEXT;
        if (coded && (word ? numbers == 0 || !levels.isEmpty() : !Double.isNaN(value) && !levels.isEmpty())) {
            numbers++;
            return levels.computeIfAbsent(Place.printable(cell), level -> levels.size());
        }
        tally(value, cell, line);
        return value;
    }

    private void tally(double value, String cell, long line) {
        CellKind kind = Double.isNaN(value) ? CellKind.ofNonNumber(cell) : CellKind.NUMBER;
        switch (kind) {
            case NUMBER -> numbers++;
            case TEXT -> texts++;
            case FAULTY -> faults++;
            case MISSING -> {}
        }
        if (firstOddCell == null && texts + faults > 0) {
            firstOddCell = new Place(line, name, cell);
        }
    }

    boolean isEmpty() {
        return numbers + texts + faults == 0;
    }

    boolean isText() {
        return texts > 0 && numbers + faults == 0;
    }
}
