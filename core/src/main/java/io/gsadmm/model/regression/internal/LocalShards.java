package io.gsadmm.model.regression.internal;

import io.gsadmm.Backend;
import io.gsadmm.Subproblem;
import io.gsadmm.Workers;
import io.gsadmm.internal.tasks.Stripes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Rows in this process. */
final class LocalShards implements Shards {
    private final List<Shard> shards;
    private final Workers workers;

    private LocalShards(List<Shard> shards, Workers workers) {
        this.shards = shards;
        this.workers = workers;
    }

    static LocalShards of(List<Observations> hands, Standardisation units, Workers workers) {
        return new LocalShards(
                Stripes.map(workers, hands.size(), 1, k -> Shard.of(hands.get(k), units, workers.backend())), workers);
    }

    /** The same rows with only these variables. */
    LocalShards restrict(int[] variables) {
        return new LocalShards(each(shard -> shard.restrict(variables)), workers);
    }

    private <T> List<T> each(Function<Shard, T> work) {
        return Stripes.map(workers, count(), 1, k -> work.apply(shards.get(k)));
    }

    @Override
    public int count() {
        return shards.size();
    }

    @Override
    public Subproblem block(int shard) {
        return new ShardBlock(shards.get(shard));
    }

    @Override
    public List<Evidence> evidence(double[] w) {
        return each(shard -> shard.evidence(w));
    }

    @Override
    public NewtonModel model(double[] w, int[] variables) {
        return new NewtonModel(variables, hessian(w, variables), backend());
    }

    Backend backend() {
        return workers.backend();
    }

    double[][] hessian(double[] w, int[] variables) {
        return sum(count(), k -> shards.get(k).hessian(w, variables), workers);
    }

    /** The rows of the squared loss's Hessian from {@code from} on. */
    double[][] lastHessianRows(int from) {
        return sum(
                count(),
                k -> {
                    RowLoss loss = shards.get(k).loss();
                    int size = loss.rows().size();
                    double[] curvatures = loss.curvatures(new double[size]);
                    double[][] rows = new double[size - from][];
                    for (int j = from; j < size; j++) {
                        double[] unit = new double[size];
                        unit[j] = 1;
                        rows[j - from] = loss.hessianTimes(curvatures, unit);
                    }
                    return rows;
                },
                workers);
    }

    /** Adds matrices in their order, and holds only one for each thread at a time. */
    static double[][] sum(int count, IntFunction<double[][]> term, Workers workers) {
        List<double[][]> terms = new ArrayList<>();
        for (int from = 0; from < count; from += workers.threads()) {
            int first = from;
            terms.addAll(
                    Stripes.map(workers, Math.min(workers.threads(), count - from), 1, k -> term.apply(first + k)));
            NewtonModel.sum(terms);
            terms.subList(1, terms.size()).clear();
        }
        return terms.get(0);
    }

    @Override
    public double work() {
        return shards.stream().mapToDouble(shard -> shard.loss().rows().work()).sum();
    }

    private static final class ShardBlock implements Subproblem {
        private final Shard shard;
        private double[] memory = new double[0];

        ShardBlock(Shard shard) {
            this.shard = shard;
        }

        @Override
        public double value(double[] x) {
            return 0;
        }

        @Override
        public void solve(double[] target, double weight, double[] x) {
            memory = shard.step(target, weight, memory.length == 0 ? x : memory);
            System.arraycopy(memory, 0, x, 0, x.length);
        }
    }
}
