package io.gsadmm.cli.options;

import io.gsadmm.cli.table.Table;
import io.gsadmm.internal.algebra.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A table as features and a response.
 *
 * @param positiveClass the value that counts as 1, for two classes; else empty
 */
@SuppressWarnings("ArrayRecordComponent") // Copies would double the memory, and nothing compares designs.
public record Design(List<String> names, double[][] features, double[] response, String positiveClass) {
    /** A text with more values is a label or a remark. */
    private static final int MOST_LEVELS = 200;

    /** A feature: a column's value, or whether it holds one level. */
    private record Feature(String name, int column, double level) {
        double of(double[] row) {
            return Double.isNaN(level) ? row[column] : row[column] == level ? 1 : 0;
        }
    }

    /** Of two classes, the positive one is the larger number, or the word that comes later in the alphabet. */
    public static Design of(Table table, int target, boolean classes, List<String> indicators) {
        Set<Integer> spread = indicators.stream()
                .map(name -> table.indexOf(name, "--indicators"))
                .collect(Collectors.toSet());
        List<Feature> features = new ArrayList<>();
        for (int j = 0; j < table.names().size(); j++) {
            if (j != target) {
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
            Flags.require(
                    found.size() == 2,
                    "the logistic loss needs two classes, but --response '"
                            + table.names().get(target) + "' has " + Words.count(found.size(), "value") + ": "
                            + found.stream().limit(5).map(Feature::name).collect(Collectors.joining(", "))
                            + (found.size() > 5 ? ", ..." : ""));
            Arrays.setAll(response, i -> found.get(1).of(table.rows()[i]));
            positive = found.get(1).name;
        }
        double[][] rows = Arrays.stream(table.rows())
                .map(row -> Vectors.of(features.size(), k -> features.get(k).of(row)))
                .toArray(double[][]::new);
        return new Design(features.stream().map(Feature::name).toList(), rows, response, positive);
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
