package io.gsadmm.model.regression;

import io.gsadmm.Outcome;
import io.gsadmm.Progress;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.internal.engine.Point;
import io.gsadmm.internal.function.Logistic;
import io.gsadmm.model.regression.internal.LocalShards;
import io.gsadmm.model.regression.internal.Standardisation;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** One run of an {@link AlphaSelection}. All folds, and all rows, take each step of the path together. */
final class AlphaSearch {
    private static final int POINTS = 100;

    /** The last alpha over the first, for more rows than features and for fewer. */
    private static final double TALL_RANGE = 1e-4;

    private static final double WIDE_RANGE = 1e-2;

    /** Ridge regression keeps every feature at any alpha, so its path starts where this mix would keep none. */
    private static final double LEAST_RATIO = 1e-3;

    /** The path ends once so many points in a row are worse than the best by two standard errors. */
    private static final int PATIENCE = 5;

    private final long began = System.nanoTime();
    private final Thread caller = Thread.currentThread();
    private final AlphaSelection selection;
    private final Regression model;
    private final Solver solver;
    private final Settings settings;
    private final int[] foldOf;

    /** For each fold and then for all rows: the data, and the last fit. */
    private final LocalShards[] data;

    private final RegressionFit[] last;
    private final List<AlphaPath.Point> points = new ArrayList<>();
    private boolean cancelled;

    AlphaSearch(AlphaSelection selection, Solver solver, Settings settings) {
        this.selection = selection;
        this.solver = solver;
        this.settings = settings;
        model = selection.model;
        int folds = selection.folds;
        Require.memory(
                "cross-validation on " + folds + " folds",
                Double.BYTES * (folds + 2.0) * model.response.length * model.features[0].length);
        LocalShards whole = model.shard(model.features, model.response, solver);
        foldOf = Folds.deal(model.response, model.loss == Loss.LOGISTIC, folds, selection.seed);
        data = new LocalShards[folds + 1];
        last = new RegressionFit[folds + 1];
        data[folds] = whole;
        solver.forEach(folds, fold -> {
            int[] rows = IntStream.range(0, foldOf.length)
                    .filter(i -> foldOf[i] != fold)
                    .toArray();
            data[fold] = model.shard(
                    Arrays.stream(rows).mapToObj(i -> model.features[i]).toArray(double[][]::new),
                    Vectors.of(rows.length, k -> model.response[rows[k]]),
                    solver);
        });
    }

    AlphaPath run() {
        double first = largestAlpha();
        double range = foldOf.length > model.features[0].length ? TALL_RANGE : WIDE_RANGE;
        Settings plain = Settings.defaults()
                .withTolerance(settings.tolerance())
                .withMaxIterations(settings.maxIterations())
                .withListener(this::onIteration);
        List<RegressionFit> fits = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        while (points.size() < POINTS
                && !pastBest()
                && (points.isEmpty() || stopped().isEmpty())) {
            double alpha = first * StrictMath.pow(range, points.size() / (POINTS - 1.0));
            solver.forEach(
                    data.length,
                    k -> last[k] = model.fit(
                            data[k],
                            alpha,
                            solver,
                            points.isEmpty() ? plain : plain.withWarmStart(last[k].warmStart()),
                            began));
            Optional<Status> failure = Arrays.stream(last)
                    .map(Outcome::status)
                    .filter(status -> status != Status.SOLVED)
                    .findFirst();
            if (failure.isPresent()) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "The path ends early: a fit at alpha = %.4g ended as %s.",
                        alpha,
                        stopped().orElse(failure.get()).name().toLowerCase(Locale.ROOT)));
                break;
            }
            fits.add(last[selection.folds]);
            points.add(score(alpha));
        }
        int chosen = choose();
        if (chosen == POINTS - 1) {
            warnings.add("The best alpha is the last of the path: a smaller one may be better.");
        }
        RegressionFit fit = chosen < 0 ? last[selection.folds] : fits.get(chosen);
        return new Found(
                List.copyOf(points),
                chosen < 0 ? first : points.get(chosen).alpha(),
                Regression.withStatus(fit, stopped().orElse(fit.status())),
                List.copyOf(warnings),
                elapsed());
    }

    /** The alpha from which on no feature is kept. */
    private double largestAlpha() {
        Standardisation units = data[selection.folds].units();
        double[] y = Vectors.of(
                foldOf.length, i -> model.loss == Loss.LOGISTIC ? Math.max(0, model.response[i]) : model.response[i]);
        double mean = Vectors.sum(y) / y.length;
        double[] slopes = new double[model.features[0].length];
        for (int i = 0; i < y.length; i++) {
            Vectors.addMultiple((y[i] - mean) / y.length, units.row(model.features[i]), slopes, slopes.length);
        }
        double largest = Vectors.largest(slopes) / Math.max(LEAST_RATIO, model.l1Ratio);
        return largest > 0 ? largest : 1;
    }

    private AlphaPath.Point score(double alpha) {
        int folds = selection.folds;
        double[] sums = new double[folds];
        int[] counts = new int[folds];
        solver.forEach(folds, fold -> {
            double[] w = last[fold].coefficients();
            for (int i = 0; i < foldOf.length; i++) {
                if (foldOf[i] == fold) {
                    sums[fold] += error(
                            last[fold].intercept() + Vectors.dot(w, model.features[i], w.length), model.response[i]);
                    counts[fold]++;
                }
            }
        });
        double mean = Vectors.sum(sums) / foldOf.length;
        double variance = Vectors.sum(Vectors.of(folds, k -> counts[k] * Math.pow(sums[k] / counts[k] - mean, 2)))
                / foldOf.length;
        int nonzeros = (int)
                Arrays.stream(last[folds].coefficients()).filter(w -> w != 0).count();
        return new AlphaPath.Point(alpha, last[folds].objective(), nonzeros, mean, Math.sqrt(variance / (folds - 1)));
    }

    private double error(double score, double response) {
        return model.loss == Loss.LOGISTIC
                ? Logistic.loss(response == 1 ? score : -score)
                : (score - response) * (score - response);
    }

    /** The least error with so many standard errors added. */
    private double threshold(int errors) {
        return points.stream()
                .min(Comparator.comparingDouble(AlphaPath.Point::error))
                .map(best -> best.error() + errors * best.standardError())
                .orElse(0.0);
    }

    private boolean pastBest() {
        return points.size() > PATIENCE
                && points.subList(points.size() - PATIENCE, points.size()).stream()
                        .allMatch(point -> point.error() > threshold(2));
    }

    /** -1 if there is no point. */
    private int choose() {
        double most = threshold(selection.rule == AlphaRule.MINIMUM ? 0 : 1);
        return IntStream.range(0, points.size())
                .filter(k -> points.get(k).error() <= most)
                .findFirst()
                .orElse(-1);
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - began);
    }

    private synchronized boolean onIteration(Progress progress) {
        cancelled = cancelled
                || !settings.listener().map(user -> user.onIteration(progress)).orElse(true);
        return stopped().isEmpty();
    }

    private synchronized Optional<Status> stopped() {
        return cancelled || caller.isInterrupted()
                ? Optional.of(Status.CANCELLED)
                : settings.timeLimit()
                        .filter(limit -> elapsed().compareTo(limit) >= 0)
                        .map(limit -> Status.TIME_LIMIT);
    }

    private record Found(List<Point> points, double alpha, RegressionFit fit, List<String> warnings, Duration solveTime)
            implements AlphaPath {}
}
