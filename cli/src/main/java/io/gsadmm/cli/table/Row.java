package io.gsadmm.cli.table;

import java.util.List;

/**
 * One record of the file.
 *
 * @param line where it starts, counted from 1
 * @param cells its cells, without surrounding spaces
 * @param quoted whether every cell that is not empty was in quotes
 */
record Row(long line, List<String> cells, boolean quoted) {

    int width() {
        return cells.size();
    }

    /** The width without trailing empty cells. */
    int filledWidth() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The mark must stand alone: #1 could be a label, and #N/A is a gap. */
    boolean isComment() {
        return cell(0).equals("#") || cell(0).startsWith("# ") || cell(0).startsWith("##");
    }

    int count(CellKind kind) {
        int count = 0;
        for (String cell : cells) {
            count += CellKind.of(cell) == kind ? 1 : 0;
        }
        return count;
    }
}
