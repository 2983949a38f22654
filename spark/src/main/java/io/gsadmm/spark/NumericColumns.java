package io.gsadmm.spark;

import io.gsadmm.internal.arguments.Require;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;

/** The columns of a data set, all numeric. They are read by position, so any name will do. */
final class NumericColumns {
    private static final int MOST_LISTED = 5;

    private final Dataset<Row> data;
    private final List<String> names;

    NumericColumns(Dataset<Row> data) {
        this.data = data;
        names = List.of(data.columns());
        Require.that(!names.isEmpty(), "the data set has no columns");
        List<String> others = new ArrayList<>();
        for (StructField field : data.schema().fields()) {
            if (!(field.dataType() instanceof NumericType)) {
                others.add("'" + field.name() + "' is " + field.dataType().simpleString());
            }
        }
        Require.that(others.isEmpty(), "every column must be numeric, but %s; drop or cast such columns", list(others));
    }

    List<String> names() {
        return names;
    }

    int indexOf(String name) {
        int count = Collections.frequency(names, name);
        Require.that(count > 0, "there is no column '%s'; the columns are %s", name, list(names));
        Require.that(count == 1, "%d columns are named '%s'", count, name);
        return names.indexOf(name);
    }

    /** The rows, with NaN for null. */
    JavaRDD<double[]> rows() {
        return data.javaRDD().map(row -> {
            double[] values = new double[row.length()];
            Arrays.setAll(values, j -> row.get(j) instanceof Number number ? number.doubleValue() : Double.NaN);
            return values;
        });
    }

    void requireNone(Gaps gaps) {
        List<String> found = new ArrayList<>();
        for (int j = 0; j < names.size(); j++) {
            if (gaps.counts[j] > 0) {
                found.add(gaps.counts[j] + " in '" + names.get(j) + "'");
            }
        }
        Require.that(
                found.isEmpty(),
                "the data set has null, NaN or infinite values: %s; drop or fill them, as Dataset.na() does",
                list(found));
    }

    static String list(List<String> items) {
        return items.size() <= MOST_LISTED
                ? String.join(", ", items)
                : String.join(", ", items.subList(0, MOST_LISTED)) + " and " + (items.size() - MOST_LISTED) + " more";
    }

    /**
     * Counts the values of each column that are not finite. A task reports them and does not throw, since Spark would
     * retry it and then bury the cause in a stack trace.
     */
    static final class Gaps implements Serializable {
        private static final long serialVersionUID = 1;

        private final long[] counts;

        Gaps(int columns) {
            counts = new long[columns];
        }

        /** Returns whether the row is whole. */
        boolean inspect(double[] row) {
            boolean whole = true;
            for (int j = 0; j < row.length; j++) {
                if (!Double.isFinite(row[j])) {
                    counts[j]++;
                    whole = false;
                }
            }
            return whole;
        }

        void add(Gaps other) {
            Arrays.setAll(counts, j -> counts[j] + other.counts[j]);
        }
    }
}
