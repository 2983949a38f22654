package io.gsadmm.cli.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Tells a first row of numeric names (years, wavelengths, pandas' 0, 1, 2) from a first row of data. */
final class NumericHeader {
    private static final int FEWEST_ROWS_TO_COMPARE = 4;

    private static final Pattern FRACTION = Pattern.compile("[.,]0*+[1-9]");

    private NumericHeader() {}

    static boolean holdsNames(Row first, List<Row> below, List<String> notes) {
        if (below.isEmpty()) {
            return false;
        }
        boolean labelled = below.stream().allMatch(row -> CellKind.of(row.cell(0)) == CellKind.TEXT);
        boolean emptyCorner = first.cell(0).isEmpty();
        double[] values = values(first, labelled || emptyCorner ? 1 : 0);
        boolean names = (first.quoted() && below.stream().noneMatch(Row::quoted))
                || (emptyCorner && (labelled || (values.length >= 2 && isAscendingAndWhole(values))))
                || (countsFromZero(values) && below.size() >= FEWEST_ROWS_TO_COMPARE && mostlyFractions(below));
        if (names) {
            notes.add("line " + first.line() + " is taken as column names; if it is data, give --no-header");
        } else if (isUnlikeTheRest(values, below, labelled ? 1 : 0)) {
            throw new TableException("line " + first.line() + " holds only whole numbers, which could be column"
                    + " names or data; give --header or --no-header");
        }
        return names;
    }

    private static boolean countsFromZero(double[] values) {
        return values.length >= 2 && values[0] == 0 && hasUnitSteps(values);
    }

    private static boolean isUnlikeTheRest(double[] values, List<Row> below, int from) {
        if (values.length < 3 || below.size() < FEWEST_ROWS_TO_COMPARE) {
            return false;
        }
        if (!isAscendingAndWhole(values)) {
            // Identifiers, such as those of genes, come in any order.
            return areDistinctAndWhole(values)
                    && mostlyFractions(below)
                    && below.stream().noneMatch(row -> areDistinctAndWhole(values(row, from)));
        }
        // Three or four small numbers may ascend by chance.
        boolean telling = values.length > 4 || values[0] >= 1000 || hasUnitSteps(values) || mostlyFractions(below);
        return telling
                && below.stream()
                                .filter(row -> isAscendingAndWhole(values(row, from)))
                                .count()
                        < below.size() / 2;
    }

    private static double[] values(Row row, int from) {
        return row.cells().stream()
                .limit(row.filledWidth())
                .skip(from)
                .mapToDouble(cell -> Numbers.parse(cell, DecimalMark.POINT))
                .toArray();
    }

    private static boolean hasUnitSteps(double[] values) {
        return isAscendingAndWhole(values) && values[values.length - 1] - values[0] == values.length - 1;
    }

    static boolean isAscendingAndWhole(double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (values[i] != Math.rint(values[i]) || (i > 0 && values[i] <= values[i - 1])) {
                return false;
            }
        }
        return true;
    }

    private static boolean areDistinctAndWhole(double[] values) {
        return isAscendingAndWhole(Arrays.stream(values).sorted().toArray());
    }

    private static boolean mostlyFractions(List<Row> rows) {
        long fractions = rows.stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> FRACTION.matcher(cell).find())
                .count();
        return 2 * fractions > rows.stream().mapToLong(Row::width).sum();
    }
}
