package io.gsadmm.model.regression.internal;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.WarmStart;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Fits many features through a working set. Each round solves the problem on the set, takes the whole problem's gap in
 * one pass over the data, and adds the features whose slopes are steepest. The set is kept for the next fit.
 */
final class Screening {
    /** A round may add this many features, or as many as the support has. */
    private static final int LEAST_NEWCOMERS = 64;

    /** A set of more than so many times the support, and a round's newcomers, starts again from the support. */
    private static final int SLACK = 2;

    /** After so many rounds the set only grows, so that the rounds must end. */
    private static final int PRUNING_ROUNDS = 20;

    /** While features are waiting to join, a round need only shrink the gap by this factor. */
    private static final double ROUGH = 0.1;

    /**
     * Growing the set costs a copy of its columns, so it then takes the features within this many of the rule's
     * margins.
     */
    private static final double MARGINS = 2.5;

    private final LocalShards whole;
    private final WorkingSet set;
    private @Nullable Assessment last;

    /** The penalty of GS-ADMM, summed over the shards. */
    private double beta;

    Screening(LocalShards whole, WorkingSet set) {
        this.whole = whole;
        this.set = set;
    }

    /** Starts from the last fit, or if there is none as the settings say. */
    Estimate fit(Penalty penalty, Solver solver, Settings settings, long began) {
        Tally tally = new Tally(settings, began);
        Assessment point = last == null ? first(penalty, settings) : last.under(penalty);
        double tolerance = settings.tolerance() / 2;
        Optional<Status> status = Optional.empty();
        for (int round = 0; status.isEmpty(); round++) {
            int[] before = set.features();
            boolean waiting = choose(point, penalty, round < PRUNING_ROUNDS);
            if (round > 0 && Arrays.equals(before, set.features())) {
                tolerance /= 4;
            }
            double goal = waiting ? Math.max(tolerance, ROUGH * Math.min(1, point.relativeGap())) : tolerance;
            Consensus.End end = solve(point, penalty, tally, solver, goal);
            point = Assessment.of(whole, penalty, Indices.scatter(end.point().w(), set.variables(), point.w().length));
            if (point.relativeGap() <= settings.tolerance()) {
                status = Optional.of(Status.SOLVED);
            } else {
                status = end.status() == Status.SOLVED ? tally.stopped() : Optional.of(end.status());
            }
        }
        last = point;
        return new Estimate(status.get(), point, state(point), penalty.units(), tally, solver);
    }

    private Assessment first(Penalty penalty, Settings settings) {
        WarmStart start = Starts.of(settings, penalty.units(), 1);
        beta = start.beta().orElseThrow();
        return Assessment.of(whole, penalty, start.block(1));
    }

    /** Makes the set hold the support and the steepest other features. Returns whether some had to be left waiting. */
    private boolean choose(Assessment point, Penalty penalty, boolean mayPrune) {
        double[] w = point.w();
        double[] descent = point.evidence().descent();
        int features = penalty.units().features();
        int[] support =
                Arrays.stream(Indices.nonZero(w)).filter(j -> j < features).toArray();
        int most = Math.max(LEAST_NEWCOMERS, support.length);
        if (mayPrune && set.features().length > SLACK * support.length + most) {
            set.clear();
        }
        // The strong rule: along a path, a slope seldom moves further than the l1 weight did.
        double l1 = penalty.l1(0);
        double margin = Math.max(0, penalty.steepest(descent) - l1);
        double threshold = Math.max(0, l1 - MARGINS * margin);
        double[] urges = new double[features];
        for (int j = 0; j < features; j++) {
            urges[j] = Math.abs(descent[j]) - threshold;
        }
        for (int j : support) {
            urges[j] = Double.POSITIVE_INFINITY;
        }
        for (int j : set.features()) {
            urges[j] = 0;
        }
        int missing = (int) Arrays.stream(support).filter(j -> urges[j] > 0).count();
        int[] newcomers = Indices.best(urges, missing + most);
        int violators = 0;
        boolean needed = set.features().length == 0;
        for (int j : newcomers) {
            violators += w[j] != 0 || Math.abs(descent[j]) > l1 ? 1 : 0;
            needed |= w[j] != 0 || Math.abs(descent[j]) > l1 - margin;
        }
        if (needed) {
            set.add(newcomers.length == 0 ? new int[] {0} : newcomers);
        }
        return violators == missing + most;
    }

    private Consensus.End solve(Assessment from, Penalty penalty, Tally tally, Solver solver, double tolerance) {
        Shards shards = set.shards();
        Penalty part = penalty.on(set.features().length);
        double[] w = Indices.gather(from.w(), set.variables());
        List<double[]> descents = shards.count() == 1
                ? List.of(Indices.gather(from.evidence().descent(), set.variables()))
                : from.parts().stream()
                        .map(each -> Indices.gather(each.descent(), set.variables()))
                        .toList();
        WarmStart start = Starts.at(w, descents, beta / shards.count());
        Consensus.End end = new Consensus(shards, part, tally).solve(solver, start, tolerance);
        beta = end.state().beta().orElseThrow() * shards.count();
        return end;
    }

    /** A path keeps many fits, so each holds its state on the set alone, and widens it when asked. */
    private Supplier<WarmStart> state(Assessment point) {
        int size = point.w().length;
        int[] variables = set.variables();
        double[] w = Indices.gather(point.w(), variables);
        double[] descent = Indices.gather(point.evidence().descent(), variables);
        double reached = beta;
        return () -> Starts.at(
                Indices.scatter(w, variables, size), List.of(Indices.scatter(descent, variables, size)), reached);
    }
}
