package io.gsadmm.cli;

import io.gsadmm.cli.table.Table;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A table that holds a covariance. Its faults are told by the variables' names, which the library does not know. */
final class SquareTable {
    /** As much as rounding to six digits explains, in units of correlation. */
    private static final double ASYMMETRY = 1e-5;

    private record Entry(int row, int column) {}

    private SquareTable() {}

    static boolean looksLikeCovariance(double[][] rows) {
        if (rows.length < 2 || rows.length != rows[0].length) {
            return false;
        }
        for (int j = 0; j < rows.length; j++) {
            if (!(rows[j][j] >= 0)) {
                return false;
            }
        }
        return asymmetry(rows).isEmpty();
    }

    /** The column names, unless the file names only its rows. */
    static List<String> names(Table table) {
        List<String> labels = table.labels();
        boolean distinct = labels.stream().distinct().count() == table.names().size();
        return distinct && table.names().get(0).matches("V[12]") ? labels : table.names();
    }

    /** Returns the table's own rows, with an empty triangle filled from the other, as spreadsheets leave it. */
    static double[][] covariance(Table table, Path file, Run run) {
        double[][] c = table.rows();
        List<String> names = names(table);
        if (c.length != c[0].length) {
            throw new IllegalArgumentException(file + ": --input covariance needs a square table, but this has "
                    + Words.count(c.length, "row") + " and " + Words.count(c[0].length, "column") + " of numbers");
        }
        if (table.missingCount() > 0) {
            mirror(c);
            if (table.missingCount() > 0) {
                throw new IllegalArgumentException(file + ": " + table.describeMissing() + " of the covariance");
            }
            run.warn(file + ": each empty cell is taken to equal its mirror image");
        }
        for (int j = 0; j < c.length; j++) {
            if (c[j][j] < 0) {
                throw new IllegalArgumentException(
                        file + ": the variance of '" + names.get(j) + "' is negative: " + c[j][j]);
            }
        }
        asymmetry(c).ifPresent(at -> {
            throw new IllegalArgumentException(file + ": the covariance is not symmetric: "
                    + describe(c, names, at.row(), at.column()) + ", but " + describe(c, names, at.column(), at.row()));
        });
        return c;
    }

    private static void mirror(double[][] c) {
        for (int i = 0; i < c.length; i++) {
            for (int j = 0; j < c.length; j++) {
                c[i][j] = Double.isNaN(c[i][j]) ? c[j][i] : c[i][j];
            }
        }
    }

    private static Optional<Entry> asymmetry(double[][] c) {
        for (int i = 0; i < c.length; i++) {
            for (int j = i + 1; j < c.length; j++) {
                double size = Math.max(Math.sqrt(c[i][i]) * Math.sqrt(c[j][j]), Math.abs(c[i][j]));
                if (Math.abs(c[i][j] - c[j][i]) > ASYMMETRY * size) {
                    return Optional.of(new Entry(i, j));
                }
            }
        }
        return Optional.empty();
    }

    private static String describe(double[][] c, List<String> names, int i, int j) {
        return "row " + (i + 1) + ", column " + (j + 1) + " ('" + names.get(i) + "', '" + names.get(j) + "') is "
                + c[i][j];
    }
}
