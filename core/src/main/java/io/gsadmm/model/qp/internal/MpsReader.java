package io.gsadmm.model.qp.internal;

import io.gsadmm.internal.function.Box;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Reads the sections of an MPS file. */
final class MpsReader {
    private static final Set<String> SECTIONS = Set.of(
            "NAME",
            "OBJSENSE",
            "OBJNAME",
            "ROWS",
            "COLUMNS",
            "RHS",
            "RANGES",
            "BOUNDS",
            "QUADOBJ",
            "QMATRIX",
            "ENDATA");
    private static final Set<String> UNSUPPORTED = Set.of(
            "SOS",
            "SETS",
            "QCMATRIX",
            "QSECTION",
            "CSECTION",
            "INDICATORS",
            "GENCONS",
            "PWLOBJ",
            "LAZYCONS",
            "USERCUTS");
    private static final Set<String> VALUED_BOUNDS = Set.of("LO", "UP", "FX", "LI", "UI", "SC");
    private static final Set<String> BARE_BOUNDS = Set.of("FR", "MI", "PL", "BV");

    private final MpsLines lines;
    private final boolean relax;
    private final MpsDraft draft = new MpsDraft();
    private final Map<String, String> firstSets = new HashMap<>();
    private final Set<Long> curved = new HashSet<>();
    private String section = "";
    private String costName = "";
    private int curvatureLine;

    MpsReader(MpsLines lines, boolean relax) {
        this.lines = lines;
        this.relax = relax;
    }

    MpsFile read() {
        while (!section.equals("ENDATA")) {
            if (!lines.next()) {
                throw lines.mistake(
                        section.isEmpty() ? "the file is empty" : "the file ends without ENDATA; it may be cut short");
            }
            if (!header()) {
                data();
            }
        }
        if (draft.columns.isEmpty()) {
            throw lines.mistake("there is no variable; COLUMNS must list at least one");
        }
        if (!costName.isEmpty() && draft.cost == null) {
            throw lines.mistake("OBJNAME names " + MpsLines.quote(costName) + ", which is no row of type N");
        }
        try {
            return draft.finish();
        } catch (IllegalArgumentException e) {
            throw new MpsException(
                    curvatureLine > 0 ? curvatureLine : lines.lineNumber(), String.valueOf(e.getMessage()));
        }
    }

    /** Free format lets data start in the first column too, so a header must also look like one. */
    private boolean header() {
        List<String> words = lines.words();
        if (lines.indented()) {
            return false;
        }
        String word = MpsLines.keyword(words.get(0));
        if (words.size() > 2 && !(word.equals("NAME") && !section.equals("COLUMNS"))) {
            return false;
        }
        if (UNSUPPORTED.contains(word)) {
            throw lines.mistake(
                    "the section " + word + " is not supported; constraints must be linear, and variables continuous");
        }
        if (!SECTIONS.contains(word)) {
            if (words.size() == 1 && !section.startsWith("OBJ")) {
                throw lines.mistake(MpsLines.quote(words.get(0)) + " is not a section of an MPS file");
            }
            return false;
        }
        section = word;
        curvatureLine = word.startsWith("Q") ? lines.lineNumber() : curvatureLine;
        if (word.startsWith("OBJ") && words.size() == 2) {
            objective(words.get(1));
        }
        return true;
    }

    private void data() {
        switch (section) {
            case "OBJSENSE", "OBJNAME" -> objective(String.join(" ", lines.words()));
            case "ROWS" -> row(lines.fields());
            case "COLUMNS" -> column();
            case "RHS", "RANGES" -> sides(lines.fields());
            case "BOUNDS" -> bound(lines.fields());
            case "QUADOBJ", "QMATRIX" -> curvature(lines.fields());
            default -> throw lines.mistake("data must follow the name of a section, such as ROWS");
        }
    }

    private void objective(String word) {
        if (section.equals("OBJNAME")) {
            costName = word;
            return;
        }
        draft.maximise = switch (MpsLines.keyword(word)) {
            case "MAX", "MAXIMIZE", "MAXIMISE" -> true;
            case "MIN", "MINIMIZE", "MINIMISE" -> false;
            default -> throw lines.mistake("OBJSENSE must be MIN or MAX, but is " + MpsLines.quote(word));
        };
    }

    private void row(List<String> fields) {
        require(fields.size() == 2, "a type and a name", fields);
        String type = MpsLines.keyword(fields.get(0));
        String name = fields.get(1);
        if (type.length() != 1 || !"NELG".contains(type)) {
            throw lines.mistake("a row's type must be N, E, L or G, but is " + MpsLines.quote(fields.get(0)));
        }
        boolean cost = type.equals("N") && draft.cost == null && (costName.isEmpty() || costName.equals(name));
        MpsDraft.Row row =
                new MpsDraft.Row(cost ? -1 : draft.rows.size() - (draft.cost == null ? 0 : 1), type.charAt(0));
        if (draft.rows.put(name, row) != null) {
            throw lines.mistake("two rows are named " + MpsLines.quote(name));
        }
        draft.cost = cost ? row : draft.cost;
    }

    private void column() {
        if (lines.words().stream().anyMatch(word -> word.equalsIgnoreCase("'MARKER'"))) {
            integer("an integer marker ('MARKER')");
            return;
        }
        List<String> fields = lines.fields();
        requirePairs(fields, "a column, then one or two rows with their values");
        MpsDraft.Column column =
                draft.columns.computeIfAbsent(fields.get(0), name -> new MpsDraft.Column(draft.columns.size()));
        if (column.index != draft.columns.size() - 1) {
            throw lines.mistake("the column " + MpsLines.quote(fields.get(0))
                    + " comes again after others; keep its lines together");
        }
        for (int k = 1; k < fields.size(); k += 2) {
            MpsDraft.Row row = find(draft.rows, fields.get(k), "ROWS");
            double value = lines.finite(fields.get(k + 1));
            if (row.lastColumn == column.index) {
                throw lines.mistake("the column " + MpsLines.quote(fields.get(0)) + " has two values in row "
                        + MpsLines.quote(fields.get(k)));
            }
            row.lastColumn = column.index;
            if (row.index < 0) {
                column.cost = value;
            } else {
                draft.matrix.add(row.index, column.index, value);
            }
        }
    }

    private void integer(String what) {
        if (!relax) {
            throw lines.mistake(what + " asks for whole numbers, but only continuous problems are solved;"
                    + " add --relax-integers to solve the relaxation");
        }
        draft.notes.add("integer variables are taken as continuous, so this is the relaxation");
    }

    /** The name of the set may be left out, and may be that of a row, so the count of fields decides. */
    private void sides(List<String> fields) {
        require(fields.size() >= 2 && fields.size() <= 5, "a name, then one or two rows with their values", fields);
        int first = fields.size() % 2;
        boolean wanted = inFirstSet(first == 1 ? fields.get(0) : "");
        for (int k = first; k < fields.size(); k += 2) {
            MpsDraft.Row row = find(draft.rows, fields.get(k), "ROWS");
            double value = row.index < 0 ? lines.finite(fields.get(k + 1)) : lines.number(fields.get(k + 1));
            if (wanted) {
                side(row, fields.get(k), value);
            }
        }
    }

    private void side(MpsDraft.Row row, String name, double value) {
        boolean range = section.equals("RANGES");
        if (!Double.isNaN(range ? row.range : row.side)) {
            throw lines.mistake(section + " gives row " + MpsLines.quote(name) + " two values");
        }
        row.range = range ? value : row.range;
        row.side = range ? row.side : value;
        requireReachable(row.bound(-1), row.bound(1));
    }

    private boolean inFirstSet(String name) {
        if (name.isEmpty() || firstSets.computeIfAbsent(section, key -> name).equals(name)) {
            return true;
        }
        draft.notes.add(section + " holds several sets; only the first, "
                + MpsLines.quote(Objects.requireNonNull(firstSets.get(section))) + ", is used");
        return false;
    }

    private void bound(List<String> fields) {
        require(fields.size() >= 2 && fields.size() <= 4, "a type, a name, a column and a value", fields);
        String type = MpsLines.keyword(fields.get(0));
        boolean valued = VALUED_BOUNDS.contains(type);
        if (!valued && !BARE_BOUNDS.contains(type)) {
            throw lines.mistake(
                    MpsLines.quote(fields.get(0)) + " is not a type of bound; use LO, UP, FX, FR, MI or PL");
        }
        require(!valued || fields.size() > 2, "a type, a name, a column and a value", fields);
        int last = fields.size() - 1;
        // Some writers put a value after a type that needs none.
        int at = valued || last == 3 || (last == 2 && !draft.columns.containsKey(fields.get(2))) ? last - 1 : last;
        MpsDraft.Column column = find(draft.columns, fields.get(at), "COLUMNS");
        double value = at < last ? lines.number(fields.get(last)) : 0;
        if (inFirstSet(at == 2 ? fields.get(1) : "")) {
            apply(type, column, value);
        }
    }

    private void apply(String type, MpsDraft.Column column, double value) {
        if (type.equals("SC")) {
            throw lines.mistake("a semi-continuous bound (SC) makes the problem non-convex, which is not supported");
        }
        if (type.equals("BV") || type.equals("LI") || type.equals("UI")) {
            integer("an integer bound (" + type + ")");
        }
        column.lower = switch (type) {
            case "LO", "LI", "FX" -> value;
            case "FR", "MI" -> Double.NEGATIVE_INFINITY;
            case "BV" -> 0;
            default -> column.lower;
        };
        column.upper = switch (type) {
            case "UP", "UI", "FX" -> value;
            case "FR", "PL" -> Double.POSITIVE_INFINITY;
            case "BV" -> 1;
            default -> column.upper;
        };
        column.lowerGiven |= type.startsWith("L") || type.equals("FX") || column.lower != 0;
        requireReachable(column.lower, column.upper);
    }

    private void requireReachable(double lower, double upper) {
        if (lower >= Box.NO_BOUND || upper <= -Box.NO_BOUND) {
            throw lines.mistake("a value of size 1e20 or more stands for infinity, which nothing can reach");
        }
    }

    /** QUADOBJ lists one triangle of P, and QMATRIX both. */
    private void curvature(List<String> fields) {
        requirePairs(fields, "two columns and a value");
        boolean triangle = section.equals("QUADOBJ");
        int i = find(draft.columns, fields.get(0), "COLUMNS").index;
        for (int k = 1; k < fields.size(); k += 2) {
            int j = find(draft.columns, fields.get(k), "COLUMNS").index;
            double value = lines.finite(fields.get(k + 1));
            long place = triangle ? Math.max(i, j) * 0x9e3779b1L + Math.min(i, j) : i * 0x9e3779b1L + j;
            if (!curved.add(place)) {
                throw lines.mistake("the entry of " + MpsLines.quote(fields.get(0)) + " and "
                        + MpsLines.quote(fields.get(k)) + " is given twice"
                        + (triangle ? "; QUADOBJ lists one triangle, and QMATRIX both" : ""));
            }
            draft.curvature.add(i, j, value);
            if (triangle && i != j) {
                draft.curvature.add(j, i, value);
            }
        }
    }

    private <V> V find(Map<String, V> named, String name, String where) {
        V found = named.get(name);
        if (found == null) {
            throw lines.mistake(MpsLines.quote(name) + " is not listed in " + where);
        }
        return found;
    }

    private void requirePairs(List<String> fields, String wanted) {
        require(fields.size() == 3 || fields.size() == 5, wanted, fields);
    }

    private void require(boolean holds, String wanted, List<String> fields) {
        if (!holds) {
            throw lines.mistake("a line of " + section + " holds " + wanted + ", but this has " + fields.size()
                    + (fields.size() == 1 ? " field" : " fields"));
        }
    }
}
