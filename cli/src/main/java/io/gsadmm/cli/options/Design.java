package io.gsadmm.cli.options;

import io.gsadmm.cli.table.SparseTable;
import io.gsadmm.cli.table.Table;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.model.regression.Regression;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A file as the data of a regression.
 *
 * @param names those of the features
 * @param model the features, the response and any weights
 * @param positiveClass the value that counts as 1, for two classes; else empty
 */
public record Design(List<String> names, int rows, Regression model, String positiveClass) {
    /** A text with more values is a label or a remark. */
    private static final int MOST_LEVELS = 200;

    /** A feature: a column's value, or whether it holds one level. */
    private record Feature(String name, int column, double level) {
        double of(double[] row) {
            return Double.isNaN(level) ? row[column] : row[column] == level ? 1 : 0;
        }
    }

    /**
     * Of two classes, the positive one is the larger number, or the word that comes later in the alphabet.
     *
     * @param weights the column of weights, or -1
     */
    public static Design of(Table table, int target, int weights, boolean classes, List<String> indicators) {
        Set<Integer> spread = indicators.stream()
                .map(name -> table.indexOf(name, "--indicators"))
                .collect(Collectors.toSet());
        List<Feature> features = new ArrayList<>();
        for (int j = 0; j < table.names().size(); j++) {
            if (j != target && j != weights) {
                features.addAll(
                        spread.contains(j)
                                ? indicators(table, j)
                                : List.of(new Feature(table.names().get(j), j, Double.NaN)));
            }
        }
        Flags.require(!features.isEmpty(), "there is no column of numbers besides the response");
        double[] response = table.column(target);
        String positive = "";
        if (classes) {
            List<Feature> found = levels(table, target);
            requireTwo(
                    found.stream().map(Feature::name).toList(),
                    "--response '" + table.names().get(target) + "'");
            Arrays.setAll(response, i -> found.get(1).of(table.rows()[i]));
            positive = found.get(1).name;
        }
        double[][] rows = Arrays.stream(table.rows())
                .map(row -> Vectors.of(features.size(), k -> features.get(k).of(row)))
                .toArray(double[][]::new);
        Regression model = Regression.of(rows, response);
        return new Design(
                features.stream().map(Feature::name).toList(),
                rows.length,
                weights < 0 ? model : model.weights(table.column(weights)),
                positive);
    }

    /** Of two classes, the positive one is the larger label. */
    public static Design of(SparseTable table, boolean classes) {
        double[] response = table.labels();
        String positive = "";
        if (classes) {
            double[] found = Arrays.stream(response)
                    .map(label -> label + 0.0)
                    .sorted()
                    .distinct()
                    .toArray();
            requireTwo(
                    Arrays.stream(found)
                            .mapToObj(label -> Words.rounded(label, 15))
                            .toList(),
                    "the label");
            response = Arrays.stream(response)
                    .map(label -> label == found[1] ? 1 : 0)
                    .toArray();
            positive = Words.rounded(found[1], 15);
        }
        return new Design(table.names(), response.length, Regression.of(table.features(), response), positive);
    }

    public Design weighted(double[] weights) {
        return new Design(names, rows, model.weights(weights), positiveClass);
    }

    /** Returns the column that {@code --weights} names, or refuses it. Missing weights pass. */
    public static int weightColumn(Table table, String name, int target, List<String> indicators) {
        String flag = "--weights '" + name + "'";
        Flags.require(!table.textColumns().contains(name), flag + " holds text");
        int column = table.indexOf(name, "--weights");
        Flags.require(column != target, flag + " is the response");
        Flags.require(
                indicators.stream().noneMatch(each -> table.indexOf(each, "--indicators") == column),
                flag + " is among --indicators");
        double[] weights = table.column(column);
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] < 0) {
                throw new IllegalArgumentException(
                        flag + " must not be negative, but is " + Words.rounded(weights[i], 15) + " in row " + (i + 1));
            }
        }
        return column;
    }

    private static void requireTwo(List<String> classes, String source) {
        Flags.require(
                classes.size() == 2,
                "the logistic loss needs two classes, but " + source + " has " + Words.count(classes.size(), "value")
                        + ": " + classes.stream().limit(5).collect(Collectors.joining(", "))
                        + (classes.size() > 5 ? ", ..." : ""));
    }

    /** Every level gets a column: under a penalty, leaving one out would favour it. */
    private static List<Feature> indicators(Table table, int column) {
        String name = table.names().get(column);
        List<Feature> levels = levels(table, column);
        Flags.require(
                levels.size() <= MOST_LEVELS,
                "--indicators '" + name + "' has " + levels.size() + " values, and may have " + MOST_LEVELS);
        return levels.stream()
                .map(level -> new Feature(name + "=" + level.name, column, level.level))
                .toList();
    }

    /** The name of one of a column's values. */
    public static String level(Table table, int column, double value) {
        return table.levels(column).isEmpty()
                ? Words.rounded(value, 15)
                : table.levels(column).get((int) value);
    }

    /** The values that a column has, in order. */
    private static List<Feature> levels(Table table, int column) {
        List<String> words = table.levels(column);
        Stream<Feature> found = Arrays.stream(table.column(column))
                .map(value -> value + 0.0)
                .sorted()
                .distinct()
                .mapToObj(value -> new Feature(level(table, column, value), column, value));
        return (words.isEmpty()
                        ? found
                        : found.sorted(Comparator.comparing(Feature::name, String.CASE_INSENSITIVE_ORDER)))
                .toList();
    }
}
