package io.gsadmm.model.graphical;

import io.gsadmm.Backend;
import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Copies;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.model.internal.Deal;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/** For each data set, a covariance to fit and the one to score the fit on. A subsample has none to score on. */
record Fold(List<double[][]> training, List<double[][]> scoring) implements Serializable {
    /** A subsample of N rows has this many times sqrt(N), as is usual for StARS, but no more than the share below. */
    private static final double SUBSAMPLE_ROOTS = 10;

    private static final double SUBSAMPLE_SHARE = 0.8;

    /**
     * All the data, for an information criterion. Its refit has no penalty to bound it, so for scoring the variances
     * grow by one sample's worth, and by what makes an indefinite matrix semidefinite. A constant counts as variance 1.
     */
    static Fold whole(SelectionOptions options, List<double[][]> covariances, Backend backend) {
        return new Fold(covariances, options.forEachSet(k -> {
            double[][] c = covariances.get(k);
            double ridge = 1.0 / options.sampleCounts.get(k) + Math.max(0, -Spectrum.ofCorrelation(c, backend)[0]);
            double[][] scoring = Copies.of(c);
            for (int i = 0; i < c.length; i++) {
                scoring[i][i] = c[i][i] > 0 ? (1 + ridge) * c[i][i] : 1;
            }
            return scoring;
        }));
    }

    /** Deals the samples into folds. */
    static List<Fold> dealt(SelectionOptions options, Workers workers) {
        int count = options.folds;
        List<Deal> deals = options.forEachSet(k -> {
            int rows = options.data.get(k).length;
            Require.that(
                    rows >= 2L * count, "%d folds need at least %d samples, but there are %d", count, 2L * count, rows);
            return Deal.of(rows, count, options.seed + k);
        });
        List<Parts> parts = parts(options, "cross-validation on " + count + " folds", 2.0 * count, workers);
        return each(
                count,
                workers,
                f -> new Fold(
                        options.forEachSet(
                                k -> parts.get(k).training(deals.get(k).outside(f))),
                        options.forEachSet(
                                k -> parts.get(k).heldOut(deals.get(k).inside(f)))));
    }

    /** Draws subsamples without replacement. */
    static List<Fold> subsamples(SelectionOptions options, Workers workers) {
        int count = options.subsamples;
        List<Integer> sizes = options.forEachSet(k -> {
            int rows = options.data.get(k).length;
            Require.that(rows > 2, "stability needs at least 3 samples, but there are %d", rows);
            return (int) Math.min(SUBSAMPLE_ROOTS * Math.sqrt(rows), SUBSAMPLE_SHARE * rows);
        });
        List<Parts> parts = parts(options, "stability on " + count + " subsamples", count, workers);
        long[] seeds = new SplittableRandom(options.seed).longs(count).toArray();
        return each(count, workers, f -> {
            SplittableRandom random = new SplittableRandom(seeds[f]);
            return new Fold(
                    options.forEachSet(k -> parts.get(k)
                            .subsample(random.ints(0, options.data.get(k).length)
                                    .distinct()
                                    .limit(sizes.get(k))
                                    .toArray())),
                    List.of());
        });
    }

    private static List<Parts> parts(SelectionOptions options, String what, double matrices, Workers workers) {
        double n = options.width();
        Require.memory(
                what + " of " + options.width() + " variables",
                Double.BYTES * (matrices + 2) * options.data.size() * n * n);
        return options.forEachSet(k -> new Parts(options, options.data.get(k), workers));
    }

    private static List<Fold> each(int count, Workers workers, IntFunction<Fold> make) {
        Fold[] folds = new Fold[count];
        workers.forEach(count, f -> folds[f] = make.apply(f));
        return List.of(folds);
    }

    static boolean complete(double[][] samples) {
        return Arrays.stream(samples).noneMatch(row -> Double.isNaN(Vectors.dot(row, row, row.length)));
    }
}
