package io.gsadmm.model.regression;

import io.gsadmm.internal.arguments.Require;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Deals rows into folds. */
final class Folds {
    private Folds() {}

    /** Each row's fold. Classes are dealt one after the other, so that every fold gets its share of both. */
    static int[] deal(double[] response, boolean classes, int folds, long seed) {
        Require.that(folds <= response.length, "%d folds need as many rows, but there are %d", folds, response.length);
        List<Integer> rows =
                new ArrayList<>(IntStream.range(0, response.length).boxed().toList());
        Collections.shuffle(rows, new Random(seed));
        if (classes) {
            rows.sort(Comparator.comparing(row -> response[row] == 1));
            long positives = rows.stream().filter(row -> response[row] == 1).count();
            Require.that(
                    Math.min(positives, response.length - positives) > 1,
                    "the %s class has one row, and cross-validation needs two",
                    positives == 1 ? "positive" : "negative");
        }
        int[] foldOf = new int[response.length];
        for (int k = 0; k < foldOf.length; k++) {
            foldOf[rows.get(k)] = k % folds;
        }
        return foldOf;
    }
}
