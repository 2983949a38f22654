package io.gsadmm.model.graphical;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.model.internal.SearchWatch;
import java.util.Arrays;
import java.util.Collections;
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
    private final SelectionOptions options;
    private final double[][] samples;
    private final Scale scale;
    private final Fitter fitter;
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

    Bootstrap(SelectionOptions options, Solver solver, Settings settings) {
        this.options = options;
        this.solver = solver;
        samples = options.data.get(0);
        scale = Objects.requireNonNull(options.scale);
        fitter = options.fitter();
        watch = new SearchWatch(settings, options.listener::onFit);
        this.settings = watch.around(settings);
        n = options.width();
    }

    ResampledEdges run(int resamples) {
        GraphicalFit whole = fit(options.covariances(solver).get(0), settings);
        Settings warm = whole.status() == Status.SOLVED ? settings.withWarmStart(whole.warmStart()) : settings;
        Require.memory(
                resamples + " resamples",
                resamples * (100 + 24.0 * whole.edges().size()));
        long[] seeds = new SplittableRandom(options.seed).longs(resamples).toArray();
        AtomicReferenceArray<@Nullable Refitted> refits = new AtomicReferenceArray<>(resamples);
        AtomicInteger failed = new AtomicInteger();
        watch.plan(resamples);
        Lanes.run(solver, watch, resamples, Lanes.bytes(n, 1, options.latent), k -> {
            if (watch.stopped().isEmpty()) {
                Optional<Refitted> refit = refit(seeds[k], warm);
                refits.set(k, refit.orElse(null));
                failed.addAndGet(refit.isEmpty() && watch.stopped().isEmpty() ? 1 : 0);
                watch.finished(1);
            }
        });
        List<Refitted> solved = IntStream.range(0, resamples)
                .mapToObj(refits::get)
                .filter(Objects::nonNull)
                .toList();
        return new Tally(n, solved, failed.get(), resamples - solved.size() - failed.get());
    }

    private Optional<Refitted> refit(long seed, Settings warm) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] copies = new int[samples.length];
        for (int k = 0; k < copies.length; k++) {
            copies[random.nextInt(0, copies.length)]++;
        }
        double[][] c;
        try {
            c = covariance(copies);
            fitter.penalty(options.nu.isEmpty() ? 1 : Collections.min(options.nu))
                    .requireUsableWith(c);
        } catch (IllegalArgumentException e) {
            // All rows were accepted, so this draw has a constant column or a pair that never meets.
            return Optional.empty();
        }
        GraphicalFit fit = fit(c, warm);
        return fit.status() == Status.SOLVED ? Optional.of(Refitted.of(fit.edges())) : Optional.empty();
    }

    /** The matrix of a draw that has so many copies of each row. */
    private double[][] covariance(int[] copies) {
        if (options.correlation == Correlation.PEARSON) {
            return new Pairwise(samples, copies, solver.backend()).checked(scale, Variables.UNNAMED);
        }
        double[][] drawn = IntStream.range(0, copies.length)
                .boxed()
                .flatMap(i -> Collections.nCopies(copies[i], samples[i]).stream())
                .toArray(double[][]::new);
        return Covariances.of(drawn, scale, options.correlation, Variables.UNNAMED, solver);
    }

    /** Fits at the penalties, or chooses those that are left open. */
    private GraphicalFit fit(double[][] c, Settings start) {
        List<double[][]> covariances = List.<double[][]>of(c);
        if (options.nu.size() == 1 && options.mu.size() == (options.latent ? 1 : 0)) {
            Penalties at =
                    new Penalties(options.nu.get(0), Double.NaN, options.latent ? options.mu.get(0) : Double.NaN);
            return fitter.fit(covariances, at, solver, start).get(0);
        }
        SelectionOptions onMatrix = options.with(o -> {
            o.data = covariances;
            o.scale = null;
            o.listener = (finished, total) -> watch.stopped().isEmpty();
        });
        return new Search(onMatrix, solver, start, null).run().fit().networks().get(0);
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
