package io.gsadmm.model.regression.internal;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.tasks.Stripes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Fits one set of rows at one alpha after another, each from the last. For one thread at a time. */
public final class Fitter {
    /** With no more features, a working set would soon hold them all. */
    private static final int FEW_FEATURES = 128;

    /** With more variables for each row, it is cheaper to factorise the rows' Gram matrix than the features'. */
    private static final int WIDE = 3;

    private final List<Observations> hands;
    private final Standardisation units;
    private final double l1Ratio;
    private final Solver solver;

    /** The data of a fit on all features at once; null where there is screening. */
    private final @Nullable Shards all;

    private final @Nullable Screening screening;
    private @Nullable LocalShards rows;
    private @Nullable Estimate last;

    /**
     * Deals the rows into {@code count} shards, which must be no more than the rows.
     *
     * @param mayMerge whether the shards of the squared loss may add up their Gram matrices and act as one block
     */
    public Fitter(Observations data, boolean logistic, double l1Ratio, int count, boolean mayMerge, Solver solver) {
        this.l1Ratio = l1Ratio;
        this.solver = solver;
        int features = data.features().columns();
        int largestGram =
                mayMerge && !logistic ? (int) Math.min(NormalEquations.LARGEST, (long) WIDE * data.count()) : 0;
        boolean tall = data.features() instanceof DenseFeatures && features <= Math.min(largestGram, data.count());
        List<Observations> dealt = tall ? data.cut(count, solver) : data.deal(count, solver);
        hands = dealt;
        units = new Standardisation(
                Stripes.map(solver, count, 1, k -> dealt.get(k).moments()).stream()
                        .reduce(Moments::merge)
                        .orElseThrow(),
                logistic);
        if (!tall && features > FEW_FEATURES && l1Ratio > 0) {
            all = null;
            screening = new Screening(rows(), new WorkingSet(rows(), units, largestGram));
        } else {
            all = tall ? NormalEquations.of(hands, units, solver, this::rows) : rows();
            screening = null;
        }
    }

    private LocalShards rows() {
        if (rows == null) {
            rows = LocalShards.of(hands, units, solver);
        }
        return rows;
    }

    /** The least l1 weight, in the data's units, that keeps no feature. */
    public double largestSlope() {
        double[] slopes = Evidence.sum((all == null ? rows() : all).evidence(units.withoutFeatures()))
                .descent();
        return Vectors.largest(Arrays.copyOf(slopes, units.features())) * units.responseUnit();
    }

    /**
     * Fits. Only the first fit starts from the settings' warm start.
     *
     * @param began the reading of {@link System#nanoTime} from which the time counts
     */
    public Estimate fit(double alpha, Settings settings, long began) {
        Penalty penalty = new Penalty(units, alpha, l1Ratio);
        if (screening != null) {
            return screening.fit(penalty, solver, settings, began);
        }
        Settings warm = last == null ? settings : settings.withWarmStart(last.warmStart());
        last = Consensus.fit(Objects.requireNonNull(all), penalty, solver, warm, began);
        return last;
    }

    /** Fits each alpha, up to the first fit that is cancelled or out of time. */
    public List<Estimate> path(double[] alphas, Settings settings, long began) {
        List<Estimate> fits = new ArrayList<>();
        for (double alpha : alphas) {
            Estimate fit = fit(alpha, settings, began);
            fits.add(fit);
            if (fit.status() == Status.CANCELLED || fit.status() == Status.TIME_LIMIT) {
                break;
            }
        }
        return fits;
    }
}
