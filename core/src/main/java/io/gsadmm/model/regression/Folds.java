package io.gsadmm.model.regression;

import io.gsadmm.internal.arguments.Require;
import io.gsadmm.model.internal.Deal;
import java.util.Arrays;

/** Deals rows into folds. */
final class Folds {
    private Folds() {}

    /** Each row's fold. Classes are dealt one after the other, so that every fold gets its share of both. */
    static int[] deal(double[] response, boolean classes, int folds, long seed) {
        Require.that(folds <= response.length, "%d folds need as many rows, but there are %d", folds, response.length);
        if (classes) {
            long positives = Arrays.stream(response).filter(y -> y == 1).count();
            Require.that(
                    Math.min(positives, response.length - positives) > 1,
                    "the %s class has one row, and cross-validation needs two",
                    positives == 1 ? "positive" : "negative");
        }
        return Deal.stratified(response.length, folds, seed, row -> classes && response[row] == 1 ? 1 : 0)
                .foldOfRows();
    }
}
