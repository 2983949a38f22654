package io.gsadmm.model.regression.internal;

import io.gsadmm.Settings;
import io.gsadmm.WarmStart;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.linear.LinearMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The state from which a fit's iteration starts. */
final class Starts {
    private Starts() {}

    /** For so many shards. A start from others keeps its coefficients, and shares out the sum of its multipliers. */
    static WarmStart of(Settings settings, Standardisation units, int count) {
        int size = units.size();
        WarmStart given = settings.warmStart()
                .orElseGet(() -> WarmStart.of(Collections.nCopies(2, new double[size]), new double[size]));
        int before = given.blockCount() - 1;
        double[] multiplier = given.multiplier();
        Require.that(
                before >= 1 && given.block(before).length == size && multiplier.length == (long) before * size,
                "the warm start is not from a regression on %d features with this loss",
                units.features());
        double beta = given.beta().orElse(firstBeta(units)) * ((double) before / count);
        if (before == count) {
            return given.withBeta(beta);
        }
        double[] sum = new double[size];
        LinearMap.stackedIdentity(size, before).applyTranspose(multiplier, sum);
        double[] shared = new double[count * size];
        Arrays.setAll(shared, i -> sum[i % size] / count);
        return WarmStart.of(Collections.nCopies(count + 1, given.block(before)), shared)
                .withBeta(beta);
    }

    /** The state that GS-ADMM would have if w were optimal: each shard's multiplier is minus its descent. */
    static WarmStart at(double[] w, List<double[]> descents, double beta) {
        double[] multiplier = new double[descents.size() * w.length];
        for (int k = 0; k < descents.size(); k++) {
            Vectors.addMultiple(-1, descents.get(k), 0, multiplier, k * w.length, w.length);
        }
        return WarmStart.of(Collections.nCopies(descents.size() + 1, w), multiplier)
                .withBeta(beta);
    }

    /** For one shard: near the curvature of the loss, which is 1 for squares and under 1/4 for classes. */
    private static double firstBeta(Standardisation units) {
        return units.logistic() ? 0.05 : 0.5;
    }
}
