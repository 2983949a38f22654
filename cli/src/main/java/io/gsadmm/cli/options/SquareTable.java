package io.gsadmm.cli.options;

import io.gsadmm.cli.table.Table;
import java.util.List;
import java.util.function.Consumer;

/** A table that holds a covariance. */
final class SquareTable {
    private SquareTable() {}

    static boolean looksLikeCovariance(double[][] rows) {
        if (rows.length < 2 || rows.length != rows[0].length) {
            return false;
        }
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < i; j++) {
                // An empty triangle passes, since NaN fails the comparison.
                if (Math.abs(rows[i][j] - rows[j][i]) > 1e-4 * (Math.abs(rows[i][i]) + Math.abs(rows[j][j]))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The column names, unless the file names only its rows. */
    static List<String> names(Table table) {
        List<String> labels = table.labels();
        boolean distinct = labels.stream().distinct().count() == table.names().size();
        return distinct && table.names().get(0).matches("V[12]") ? labels : table.names();
    }

    /** Returns the table's own rows, with an empty triangle, as spreadsheets leave it, filled from the other. */
    static double[][] covariance(Table table, Consumer<String> warn) {
        double[][] c = table.rows();
        if (c.length != c[0].length) {
            throw new IllegalArgumentException("--input covariance needs a square table, but this has "
                    + Words.count(c.length, "row") + " and " + Words.count(c[0].length, "column") + " of numbers");
        }
        if (table.missingCount() > 0) {
            for (int i = 0; i < c.length; i++) {
                for (int j = 0; j < c.length; j++) {
                    c[i][j] = Double.isNaN(c[i][j]) ? c[j][i] : c[i][j];
                }
            }
            if (table.missingCount() > 0) {
                throw new IllegalArgumentException(table.describeMissing() + "; a covariance needs every entry");
            }
            warn.accept("each empty cell is taken to equal its mirror image");
        }
        return c;
    }
}
