package io.gsadmm.spark;

import io.gsadmm.Backend;
import io.gsadmm.Subproblem;
import io.gsadmm.internal.algebra.NumericalException;
import io.gsadmm.model.regression.internal.Evidence;
import io.gsadmm.model.regression.internal.Moments;
import io.gsadmm.model.regression.internal.NewtonModel;
import io.gsadmm.model.regression.internal.Shard;
import io.gsadmm.model.regression.internal.Shards;
import io.gsadmm.model.regression.internal.Standardisation;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.rdd.PartitionPruningRDD;
import org.apache.spark.storage.StorageLevel;
import scala.Function1;

/**
 * The shards of a regression, one for each partition that has rows, cached on the executors until this is closed.
 *
 * <p>All that changes during a solve is kept here, on the driver. Each job pairs the cached partitions with fresh
 * requests, so a task is a pure function of the two, and no job's lineage includes an earlier one.
 */
final class RemoteShards implements Shards, AutoCloseable {
    private static final double[] NONE = {};

    /** What all shards together may send the driver for a step of the finish: 64 MB. */
    private static final double MOST_HESSIAN_ENTRIES = 8e6;

    private final Standardisation units;
    private final List<Proxy> proxies;
    private final JavaRDD<Partition> partitions;

    RemoteShards(NumericColumns columns, int response, boolean logistic) {
        int width = columns.names().size();
        JavaRDD<double[]> rows = columns.rows();
        List<Survey> surveys = Jobs.finish(rows.mapPartitions(
                source -> List.of(new Survey(source, width, response)).iterator()));
        NumericColumns.Gaps gaps = new NumericColumns.Gaps(width);
        Moments moments = new Moments(width - 1);
        for (Survey survey : surveys) {
            gaps.add(survey.gaps);
            moments = moments.merge(survey.moments);
        }
        columns.requireNone(gaps);
        Standardisation whole = new Standardisation(moments, logistic);
        units = whole;
        proxies = surveys.stream()
                .filter(survey -> survey.moments.count() > 0)
                .map(survey -> new Proxy(survey.fingerprint))
                .toList();
        partitions = occupied(rows, surveys)
                .mapPartitions(source ->
                        List.of(new Partition(source, response, whole)).iterator())
                .setName("gsadmm shards")
                .persist(StorageLevel.MEMORY_AND_DISK());
    }

    private static JavaRDD<double[]> occupied(JavaRDD<double[]> rows, List<Survey> surveys) {
        BitSet kept = new BitSet();
        IntStream.range(0, surveys.size())
                .forEach(k -> kept.set(k, surveys.get(k).moments.count() > 0));
        return rows.wrapRDD(PartitionPruningRDD.create(
                rows.rdd(), (Function1<Object, Object> & Serializable) index -> kept.get((Integer) index)));
    }

    Standardisation units() {
        return units;
    }

    @Override
    public int count() {
        return proxies.size();
    }

    @Override
    public Subproblem block(int shard) {
        return proxies.get(shard);
    }

    /** Notes the arguments that a shard's subproblem is about to get. */
    void expect(int shard, double[] target, double weight, double[] x) {
        Proxy proxy = proxies.get(shard);
        double[] memory = proxy.memory.length == 0 ? x.clone() : proxy.memory;
        proxy.expected = new Request(proxy.fingerprint, target.clone(), weight, memory);
    }

    /** Solves every shard's expected subproblem in one job. */
    void solveAll() {
        List<double[]> answers = ask(proxy -> proxy.expected, RemoteShards::step);
        IntStream.range(0, count()).forEach(k -> proxies.get(k).answer = answers.get(k));
    }

    /** A numerical failure is an answer: a retry would only repeat it, while the engine may recover. */
    private static double[] step(Shard shard, Request request) {
        try {
            return shard.step(request.point, request.weight, request.memory);
        } catch (NumericalException e) {
            return NONE;
        }
    }

    @Override
    public List<Evidence> evidence(double[] w) {
        return ask(proxy -> new Request(proxy.fingerprint, w, 0, NONE), (shard, asked) -> shard.evidence(asked.point));
    }

    @Override
    public NewtonModel model(double[] w, int[] variables) {
        List<double[][]> parts = ask(
                proxy -> new Request(proxy.fingerprint, w, 0, NONE),
                (shard, asked) -> shard.hessian(asked.point, variables));
        return new NewtonModel(variables, NewtonModel.sum(parts), Backend.AUTO);
    }

    @Override
    public int largestModel() {
        return Math.min(Shards.super.largestModel(), (int) Math.sqrt(MOST_HESSIAN_ENTRIES / count()));
    }

    @Override
    public double work() {
        return (double) units.rows() * units.size();
    }

    /** A task carries its own request alone; a broadcast would send every shard's to each executor. */
    private <R> List<R> ask(Function<Proxy, Request> question, Work<R> work) {
        JavaRDD<Request> requests = JavaSparkContext.fromSparkContext(partitions.context())
                .parallelize(proxies.stream().map(question).toList(), count());
        return Jobs.finish(partitions.zipPartitions(requests, (cached, own) -> {
            Request request = own.next();
            R answer = cached.next().apply(request.fingerprint, shard -> work.on(shard, request));
            return List.of(answer).iterator();
        }));
    }

    @Override
    public void close() {
        Jobs.despiteInterrupt(() -> partitions.unpersist(false));
    }

    /** Runs on an executor. */
    private interface Work<R> extends Serializable {
        R on(Shard shard, Request request);
    }

    /** Not a record, since Kryo cannot write those. */
    private static final class Request implements Serializable {
        private static final long serialVersionUID = 1;

        final long fingerprint;
        final double[] point;
        final double weight;
        final double[] memory;

        Request(long fingerprint, double[] point, double weight, double[] memory) {
            this.fingerprint = fingerprint;
            this.point = point;
            this.weight = weight;
            this.memory = memory;
        }
    }

    /** A shard's block on the driver, which hands the engine the answer that the group's job brought. */
    private static final class Proxy implements Subproblem {
        final long fingerprint;
        Request expected = new Request(0, NONE, 0, NONE);
        double[] answer = NONE;
        double[] memory = NONE;

        Proxy(long fingerprint) {
            this.fingerprint = fingerprint;
        }

        /** The fit takes its objective from the evidence, so this is not worth a job. */
        @Override
        public double value(double[] x) {
            return 0;
        }

        @Override
        public void solve(double[] target, double weight, double[] x) {
            if (Double.compare(weight, expected.weight) != 0 || !Arrays.equals(target, expected.point)) {
                throw new IllegalStateException("the subproblem is not the one that the engine announced");
            }
            if (answer.length == 0) {
                throw new NumericalException("a shard's subproblem failed");
            }
            memory = answer;
            System.arraycopy(answer, 0, x, 0, x.length);
        }
    }
}
