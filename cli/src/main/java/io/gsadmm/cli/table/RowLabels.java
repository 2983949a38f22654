package io.gsadmm.cli.table;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Decides whether the first column holds labels rather than a variable. */
final class RowLabels {
    private static final Set<String> INDEX_NAMES = Set.of("unnamed: 0", "...1", "#", "rownames", "row.names", "id_ref");
    private static final Set<String> COUNTER_NAMES = Set.of(
            "id",
            "index",
            "row",
            "no",
            "no.",
            "nr",
            "obs",
            "sample",
            "subject",
            "date",
            "time",
            "timestamp",
            "year",
            "quarter",
            "month",
            "week",
            "day",
            "period",
            "frame");

    private static final Pattern FEATURES = Pattern.compile(
            "(?i)#?(id_ref|(gene|probe(set)?|otu|asv|taxon|taxa|feature|clade)s?([ _.]?(id|name|symbol))?)");

    private RowLabels() {}

    static boolean present(Body body, Layout layout, Delimiter delimiter, List<String> notes) {
        Column first = body.columns.get(0);
        if (body.columns.size() == 1 || first.excluded || first.isEmpty()) {
            return false;
        }
        double[] values = body.rows.stream().mapToDouble(row -> row[0]).toArray();
        // A stray word among numbers is a fault to report, so text must be the rule.
        boolean labels = first.texts > first.numbers + first.faults
                || (layout.hasShortHeader()
                        ? requireRowNames(values, body, delimiter)
                        : isIndex(first, values, layout));
        if (labels) {
            notes.add("the first column" + (first.named ? " (" + Place.quote(first.name) + ")" : "")
                    + " is taken as row labels" + (first.texts > 0 ? "" : "; if it is data, give --no-row-labels"));
        }
        return labels;
    }

    /** Recognises the layouts that have genes or taxa in their rows. */
    static void hintAtTransposing(Column first, List<String> notes) {
        if (FEATURES.matcher(first.name).matches()) {
            notes.add("the first column (" + Place.quote(first.name)
                    + ") suggests genes or taxa in the rows; if those are the variables, give --transpose");
        }
    }

    private static boolean isIndex(Column first, double[] values, Layout layout) {
        String name = first.name.toLowerCase(Locale.ROOT);
        if (first.named ? INDEX_NAMES.contains(name) : layout.hasHeader()) {
            return true;
        }
        boolean key = name.equals("id") || name.endsWith("_id") || name.endsWith(" id");
        return key ? areWhole(values) : COUNTER_NAMES.contains(name) && NumericHeader.isAscendingAndWhole(values);
    }

    /** R's row numbers are whole and distinct. Otherwise a name is lost, or one column has decimal commas. */
    private static boolean requireRowNames(double[] values, Body body, Delimiter delimiter) {
        boolean distinct = new HashSet<>(body.firstCells).size() == values.length;
        boolean couldBeFractions = body.columns.size() == 2
                && delimiter == Delimiter.COMMA
                && body.rows.stream().allMatch(row -> row[1] >= 0 && row[1] == Math.rint(row[1]));
        if (!areWhole(values) || !distinct || couldBeFractions) {
            throw new TableException("ragged table: the header has one cell fewer than the rows below it; if the first"
                    + " column holds row labels, give --row-labels; if the line is a title, give --skip-lines"
                    + (couldBeFractions ? "; for one column with decimal commas, give --delimiter semicolon" : ""));
        }
        return true;
    }

    private static boolean areWhole(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == Math.rint(value));
    }
}
