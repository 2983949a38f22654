package io.gsadmm.model.graphical;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.model.graphical.internal.JointProblem;
import io.gsadmm.model.internal.SearchWatch;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.jspecify.annotations.Nullable;

/** One run of an {@link EdgeResampling}. */
final class Bootstrap {
    private final EdgeResampling.Options options;
    private final Solver solver;
    private final Settings settings;
    private final SearchWatch watch;
    private final int n;

    /** The edges of one refit, by their ascending places in a packed matrix. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or printed.
    private record Refitted(int[] places, double[] partialCorrelations) {
        static Refitted of(List<Edge> found) {
            List<Edge> edges = found.stream()
                    .sorted(Comparator.comparingInt(Refitted::place))
                    .toList();
            return new Refitted(
                    edges.stream().mapToInt(Refitted::place).toArray(),
                    edges.stream().mapToDouble(Edge::partialCorrelation).toArray());
        }

        private static int place(Edge edge) {
            return Packed.index(edge.first(), edge.second());
        }

        double at(int place) {
            int found = Arrays.binarySearch(places, place);
            return found < 0 ? 0 : partialCorrelations[found];
        }
    }

    Bootstrap(EdgeResampling.Options options, Solver solver, Settings settings) {
        this.options = options;
        this.solver = solver;
        watch = new SearchWatch(settings, options.listener::onFit);
        this.settings = watch.around(settings);
        n = options.samples[0].length;
    }

    /** No more refits run at once than the heap has room for; the other threads then work inside those. */
    ResampledEdges run() {
        GraphicalFit whole = Paths.fit(covariance(options.samples), options.penalty, options.mu, solver, settings);
        Settings warm = whole.status() == Status.SOLVED ? settings.withWarmStart(whole.warmStart()) : settings;
        Require.memory(
                options.resamples + " resamples",
                options.resamples * (100 + 24.0 * whole.edges().size()));
        double each = JointProblem.bytes(n, 1, JointProblem.triangle(n), !Double.isNaN(options.mu));
        int lanes = (int) Math.max(1, Math.min(Runtime.getRuntime().maxMemory() / (2 * each), solver.threads()));
        long[] seeds =
                new SplittableRandom(options.seed).longs(options.resamples).toArray();
        AtomicReferenceArray<@Nullable Refitted> refits = new AtomicReferenceArray<>(seeds.length);
        AtomicInteger next = new AtomicInteger();
        AtomicInteger failed = new AtomicInteger();
        watch.plan(seeds.length);
        solver.forEach(lanes, lane -> {
            try {
                for (int k = next.getAndIncrement();
                        k < seeds.length && watch.stopped().isEmpty();
                        k = next.getAndIncrement()) {
                    Optional<Refitted> refit = refit(seeds[k], warm);
                    refits.set(k, refit.orElse(null));
                    failed.addAndGet(refit.isEmpty() && watch.stopped().isEmpty() ? 1 : 0);
                    watch.finished(1);
                }
            } catch (RuntimeException | Error e) {
                watch.cancel();
                throw e;
            }
        });
        List<Refitted> solved = IntStream.range(0, seeds.length)
                .mapToObj(refits::get)
                .filter(Objects::nonNull)
                .toList();
        return new Tally(n, solved, failed.get(), seeds.length - solved.size() - failed.get());
    }

    private Optional<Refitted> refit(long seed, Settings warm) {
        double[][] samples = options.samples;
        double[][] drawn = new SplittableRandom(seed)
                .ints(samples.length, 0, samples.length)
                .mapToObj(i -> samples[i])
                .toArray(double[][]::new);
        double[][] c;
        try {
            c = covariance(drawn);
            options.penalty.requireUsableWith(c);
        } catch (IllegalArgumentException e) {
            // All rows were accepted, so this draw has a constant column or a pair that never meets.
            return Optional.empty();
        }
        GraphicalFit fit = Paths.fit(c, options.penalty, options.mu, solver, warm);
        return fit.status() == Status.SOLVED ? Optional.of(Refitted.of(fit.edges())) : Optional.empty();
    }

    private double[][] covariance(double[][] samples) {
        return Covariances.of(samples, options.scale, options.correlation, Variables.UNNAMED, solver);
    }

    private record Tally(int variables, List<Refitted> refits, int failed, int undone) implements ResampledEdges {
        @Override
        public int solved() {
            return refits.size();
        }

        @Override
        public double frequency(int first, int second) {
            return (double) Arrays.stream(values(first, second))
                            .filter(value -> value != 0)
                            .count()
                    / refits.size();
        }

        @Override
        public double quantile(int first, int second, double level) {
            Require.that(level >= 0 && level <= 1, "level must be from 0 to 1, but is %s", level);
            return new Percentile()
                    .withEstimationType(Percentile.EstimationType.R_7)
                    .evaluate(values(first, second), Math.max(Double.MIN_NORMAL, 100 * level));
        }

        private double[] values(int first, int second) {
            int low = Math.min(first, second);
            int high = Math.max(first, second);
            Require.that(
                    low >= 0 && low < high && high < variables,
                    "(%d, %d) is no pair of %d variables",
                    first,
                    second,
                    variables);
            return refits.stream()
                    .mapToDouble(refit -> refit.at(Packed.index(low, high)))
                    .toArray();
        }
    }
}
