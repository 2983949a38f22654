package io.gsadmm.cli.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What a cell holds, whichever decimal mark the file turns out to use. */
enum CellKind {
    NUMBER,
    MISSING,
    /** Meant as a number but unusable: infinite, a spreadsheet's error, or with a unit or a bound attached. */
    FAULTY,
    TEXT;

    private static final Set<String> MISSING_WORDS =
            Set.of("", "na", "n/a", "n.a.", "#n/a", "<na>", "nan", "-nan", "null", "none", "missing", ".", "?");

    private static final Pattern FAULTY_NUMBER =
            Pattern.compile("(?i)[-+]?(inf|infinity|\u221e)|#[A-Z/0]{3,8}[!?]|#{3,}|[-+(]?[\\p{Sc}<>] ?-?[\\d.,]++\\)?"
                    + "|[-+]?[\\d.,]++[ \u00a0]?[\\p{Sc}%]|[-+]?[\\d.]++e\\+?\\d{3,}");

    static CellKind of(String cell) {
        if (!Double.isNaN(Numbers.parse(cell, DecimalMark.POINT))
                || !Double.isNaN(Numbers.parse(cell, DecimalMark.COMMA))) {
            return NUMBER;
        }
        return ofNonNumber(cell);
    }

    static CellKind ofNonNumber(String cell) {
        if (MISSING_WORDS.contains(cell.toLowerCase(Locale.ROOT))) {
            return MISSING;
        }
        return FAULTY_NUMBER.matcher(cell).matches() ? FAULTY : TEXT;
    }
}
