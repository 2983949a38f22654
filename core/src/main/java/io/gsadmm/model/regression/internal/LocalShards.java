package io.gsadmm.model.regression.internal;

import io.gsadmm.Subproblem;
import io.gsadmm.Workers;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Data in this process. Rows are dealt out in turn, so that sorted data still give shards that are alike. */
public final class LocalShards implements Shards {
    private final double[][] features;
    private final double[] response;
    private final Workers workers;
    private final Standardisation units;
    private final Shard[] shards;

    /** Makes {@code count} shards, which must be no more than the rows. */
    public LocalShards(double[][] features, double[] response, boolean logistic, int count, Workers workers) {
        this.features = features;
        this.response = response;
        this.workers = workers;
        shards = new Shard[count];
        Moments[] moments = new Moments[count];
        deal(moments, LocalShards::moments);
        Standardisation whole = new Standardisation(
                Arrays.stream(moments).reduce(Moments::merge).orElseThrow(), logistic);
        deal(shards, (rows, y) -> Shard.of(rows, y, whole, workers.backend()));
        units = whole;
    }

    private <T> void deal(T[] results, BiFunction<double[][], double[], T> work) {
        workers.forEach(results.length, k -> {
            int[] hand = IntStream.iterate(k, i -> i < response.length, i -> i + results.length)
                    .toArray();
            results[k] = work.apply(
                    Arrays.stream(hand).mapToObj(i -> features[i]).toArray(double[][]::new),
                    Arrays.stream(hand).mapToDouble(i -> response[i]).toArray());
        });
    }

    private static Moments moments(double[][] rows, double[] y) {
        Moments moments = new Moments(rows[0].length);
        for (int i = 0; i < rows.length; i++) {
            moments.add(rows[i], y[i]);
        }
        return moments;
    }

    /** The units of all the data. */
    public Standardisation units() {
        return units;
    }

    @Override
    public int count() {
        return shards.length;
    }

    @Override
    public Subproblem block(int shard) {
        return new ShardBlock(shards[shard]);
    }

    @Override
    public Evidence evidence(double[] w) {
        Evidence[] parts = new Evidence[shards.length];
        workers.forEach(parts.length, k -> parts[k] = shards[k].evidence(w));
        return Arrays.stream(parts).reduce(Evidence::merge).orElseThrow();
    }

    private static final class ShardBlock implements Subproblem {
        private final Shard shard;
        private double[] memory = new double[0];

        ShardBlock(Shard shard) {
            this.shard = shard;
        }

        @Override
        public double value(double[] x) {
            return shard.evidence(x).loss();
        }

        @Override
        public void solve(double[] target, double weight, double[] x) {
            memory = shard.step(target, weight, memory.length == 0 ? x : memory);
            System.arraycopy(memory, 0, x, 0, x.length);
        }
    }
}
