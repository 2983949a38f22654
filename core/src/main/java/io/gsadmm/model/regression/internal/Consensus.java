package io.gsadmm.model.regression.internal;

import io.gsadmm.Block;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.WarmStart;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.linear.LinearMap;
import io.gsadmm.model.internal.Bounds;
import io.gsadmm.model.internal.GapRule;
import io.gsadmm.model.internal.ModelSettings;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collections;

/** One fit: each shard is an x-block, the penalty is the y-block w, and the constraint is x_k - w = 0 for every k. */
public final class Consensus {
    private final Shards shards;
    private final Standardisation units;
    private final Penalty penalty;
    private final int size;
    private double[] examined = new double[0];
    private double objective;
    private double gap;

    /** Takes an alpha and an l1 ratio that passed {@link #requireAlpha} and {@link #requireL1Ratio}. */
    public Consensus(Shards shards, Standardisation units, double alpha, double l1Ratio) {
        this.shards = shards;
        this.units = units;
        penalty = new Penalty(units, alpha, l1Ratio);
        size = units.size();
    }

    /** Without a penalty there would be no duality gap to stop on. */
    public static double requireAlpha(double alpha) {
        return Require.positive("alpha", alpha);
    }

    public static double requireL1Ratio(double l1Ratio) {
        Require.that(l1Ratio >= 0 && l1Ratio <= 1, "l1Ratio must be from 0 to 1, but is %s", l1Ratio);
        return l1Ratio;
    }

    /** Fits, and counts the time from {@code began}, a reading of {@link System#nanoTime}. */
    public Estimate fit(Solver solver, Settings settings, long began) {
        GapRule rule = new GapRule(
                iterate -> {
                    double[] w = new double[size];
                    iterate.block(shards.count()).get(w);
                    examine(w);
                    return new Bounds(gap == 0 ? 0 : gap / objective, 0, false);
                },
                settings.tolerance());
        Result result = solver.solve(problem(), ModelSettings.of(settings, start(settings), rule));
        double[] w = result.block(shards.count());
        examine(w);
        double unit = units.responseUnit() * units.responseUnit();
        return new Estimate(
                result, units, w, unit * objective, unit * gap, Duration.ofNanos(System.nanoTime() - began));
    }

    private void examine(double[] w) {
        if (!Arrays.equals(w, examined)) {
            Evidence evidence = shards.evidence(w);
            objective = evidence.loss() + penalty.value(w);
            gap = evidence.gap(w, penalty);
            examined = w;
        }
    }

    private Problem problem() {
        int count = shards.count();
        LinearMap copies = LinearMap.stackedIdentity(size, count);
        Problem.Builder builder = Problem.builder(copies.rows());
        for (int k = 0; k < count; k++) {
            builder.x(Block.of(shards.block(k), LinearMap.identity(size))
                    .named("shard " + (k + 1))
                    .atRow(k * size));
        }
        return builder.y(Block.of(penalty, copies.negate()).named("coefficients"))
                .build();
    }

    /** A start from other shards keeps its coefficients, and shares out the sum of its multipliers. */
    private WarmStart start(Settings settings) {
        int count = shards.count();
        WarmStart given = settings.warmStart()
                .orElseGet(() -> WarmStart.of(Collections.nCopies(2, new double[size]), new double[size]));
        int before = given.blockCount() - 1;
        double[] multiplier = given.multiplier();
        Require.that(
                before >= 1 && given.block(before).length == size && multiplier.length == (long) before * size,
                "the warm start is not from a regression on %d features with this loss",
                units.features());
        double beta = given.beta().orElse(firstBeta()) * ((double) before / count);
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

    /** For one shard: near the curvature of the loss, which is 1 for squares and under 1/4 for classes. */
    private double firstBeta() {
        return units.logistic() ? 0.05 : 0.5;
    }
}
