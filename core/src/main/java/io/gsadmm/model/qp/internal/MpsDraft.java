package io.gsadmm.model.qp.internal;

import io.gsadmm.internal.algebra.sparse.Triplets;
import io.gsadmm.internal.function.Box;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The program that an MPS file has stated so far. */
final class MpsDraft {

    final Map<String, Row> rows = new LinkedHashMap<>();
    final Map<String, Column> columns = new LinkedHashMap<>();
    final Triplets matrix = new Triplets();
    /** Both triangles. */
    final Triplets curvature = new Triplets();

    final Set<String> notes = new LinkedHashSet<>();

    @Nullable
    Row cost;

    boolean maximise;

    /** A row of type N, E, L or G; the cost row has the index -1. Its right-hand side and range are NaN until given. */
    static final class Row {
        final int index;
        final char type;
        double side = Double.NaN;
        double range = Double.NaN;
        int lastColumn = -1;

        Row(int index, char type) {
            this.index = index;
            this.type = type;
        }

        double side() {
            return Double.isNaN(side) ? 0 : side;
        }

        /** The lower bound for a direction of -1, the upper one for 1. */
        double bound(int direction) {
            boolean open = type == (direction < 0 ? 'L' : 'G');
            if (type == 'N' || (open && (Double.isNaN(range) || Math.abs(side()) >= Box.NO_BOUND))) {
                return direction * Double.POSITIVE_INFINITY;
            }
            return open || (type == 'E' && direction * range > 0) ? side() + direction * Math.abs(range) : side();
        }
    }

    /** A variable. */
    static final class Column {
        final int index;
        double cost;
        double lower;
        double upper = Double.POSITIVE_INFINITY;
        boolean lowerGiven;

        Column(int index) {
            this.index = index;
        }
    }

    MpsFile finish() {
        if (cost == null) {
            notes.add("there is no row of type N, so only a feasible point is sought");
        }
        columns.forEach((name, column) -> {
            if (column.upper < 0 && !column.lowerGiven) {
                column.lower = Double.NEGATIVE_INFINITY;
                notes.add(
                        "a variable with a negative upper bound and no lower one is taken to have none, rather than 0");
            }
        });
        ProgramData data = new ProgramData(
                maximise,
                curvature,
                each(column -> column.cost),
                cost == null ? 0 : 0 - cost.side(),
                matrix,
                bounds(-1),
                bounds(1),
                each(column -> column.lower),
                each(column -> column.upper));
        List<String> names = rows.entrySet().stream()
                .filter(row -> row.getValue().index >= 0)
                .map(Map.Entry::getKey)
                .toList();
        return new MpsFile(data, data.program(), List.copyOf(columns.keySet()), names, List.copyOf(notes));
    }

    private double[] each(ToDoubleFunction<Column> part) {
        return columns.values().stream().mapToDouble(part).toArray();
    }

    private double[] bounds(int direction) {
        return rows.values().stream()
                .filter(row -> row.index >= 0)
                .mapToDouble(row -> row.bound(direction))
                .toArray();
    }
}
