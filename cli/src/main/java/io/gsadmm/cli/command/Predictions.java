package io.gsadmm.cli.command;

import io.gsadmm.cli.options.Design;
import io.gsadmm.cli.options.Words;
import io.gsadmm.cli.output.StoredFit;
import io.gsadmm.cli.table.LibsvmReader;
import io.gsadmm.cli.table.Listing;
import io.gsadmm.cli.table.SparseTable;
import io.gsadmm.cli.table.Table;
import io.gsadmm.internal.algebra.Vectors;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A stored fit's value for each row of a table. */
final class Predictions {
    private Predictions() {}

    /** NaN for a row that lacks a value that is needed. */
    static double[] of(StoredFit fit, Table table, Consumer<String> warn) {
        double[] scores = Vectors.of(table.rows().length, i -> fit.intercept());
        Map<String, Double> plain = new LinkedHashMap<>(fit.coefficients());
        for (String name : fit.indicators()) {
            Map<String, Double> levels = new HashMap<>();
            fit.coefficients().forEach((feature, weight) -> {
                if (feature.startsWith(name + "=")) {
                    levels.put(feature.substring(name.length() + 1), weight);
                    plain.remove(feature);
                }
            });
            if (levels.values().stream().anyMatch(weight -> weight != 0)) {
                addLevels(table, table.indexOf(name, "the fit's feature"), levels, scores, warn);
            }
        }
        plain.forEach((name, weight) -> {
            if (weight != 0) {
                Vectors.addMultiple(
                        weight, table.column(table.indexOf(name, "the fit's feature")), scores, scores.length);
            }
        });
        long gaps = Arrays.stream(scores).filter(Double::isNaN).count();
        if (gaps > 0) {
            warn.accept("no prediction for " + Words.count(gaps, "row") + ": missing values");
        }
        return expected(fit, scores);
    }

    /** A feature that a row does not list is 0. */
    static double[] of(StoredFit fit, SparseTable table, Consumer<String> warn) {
        fit.coefficients().forEach((name, weight) -> {
            if (weight != 0 && LibsvmReader.indexNamed(name) < 0) {
                throw new IllegalArgumentException("the fit needs the " + Listing.columns(List.of(name))
                        + ", but a LIBSVM file has only numbered features");
            }
        });
        List<String> names = table.names();
        long unseen = names.stream()
                .filter(name -> !fit.coefficients().containsKey(name))
                .count();
        if (unseen > 0) {
            warn.accept("left out " + Words.count(unseen, "feature") + " that the fit has not seen");
        }
        double[] products = new double[table.labels().length];
        table.features()
                .apply(Vectors.of(names.size(), j -> fit.coefficients().getOrDefault(names.get(j), 0.0)), products);
        return expected(fit, Vectors.of(products.length, i -> fit.intercept() + products[i]));
    }

    private static double[] expected(StoredFit fit, double[] scores) {
        return fit.positiveClass().isEmpty() ? scores : Vectors.of(scores.length, i -> 1 / (1 + Math.exp(-scores[i])));
    }

    private static void addLevels(
            Table table, int column, Map<String, Double> weights, double[] scores, Consumer<String> warn) {
        double[] values = table.column(column);
        int unknown = 0;
        for (int i = 0; i < scores.length; i++) {
            Double weight = Double.isNaN(values[i])
                    ? Double.valueOf(values[i])
                    : weights.get(Design.level(table, column, values[i]));
            unknown += weight == null ? 1 : 0;
            scores[i] += weight == null ? 0 : weight;
        }
        if (unknown > 0) {
            warn.accept("a value that the fit has not seen counts as 0 in " + Words.count(unknown, "row") + " of "
                    + Listing.columns(List.of(table.names().get(column))));
        }
    }
}
