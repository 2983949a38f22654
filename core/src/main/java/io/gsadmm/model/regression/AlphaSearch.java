package io.gsadmm.model.regression;

import io.gsadmm.Outcome;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.function.Logistic;
import io.gsadmm.model.internal.SearchWatch;
import io.gsadmm.model.regression.internal.Estimate;
import io.gsadmm.model.regression.internal.Fitter;
import io.gsadmm.model.regression.internal.Observations;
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

    private final SearchWatch watch;
    private final AlphaSelection selection;
    private final Regression model;
    private final Observations data;
    private final Solver solver;
    private final Settings settings;
    private final int[] foldOf;

    /** For each fold and then for all rows: the data, and the last fit. */
    private final Fitter[] fitters;

    private final Estimate[] last;
    private final List<AlphaPath.Point> points = new ArrayList<>();

    AlphaSearch(AlphaSelection selection, Solver solver, Settings settings) {
        watch = new SearchWatch(settings);
        this.selection = selection;
        this.solver = solver;
        this.settings = settings;
        model = selection.model;
        data = model.observations();
        int folds = selection.folds;
        Fitter whole = model.fitter(data, folds + 1, solver);
        foldOf = Folds.deal(data.response(), model.loss == Loss.LOGISTIC, folds, selection.seed);
        fitters = new Fitter[folds + 1];
        last = new Estimate[folds + 1];
        fitters[folds] = whole;
        solver.forEach(folds, fold -> {
            int[] rows = IntStream.range(0, foldOf.length)
                    .filter(i -> foldOf[i] != fold)
                    .toArray();
            fitters[fold] = model.fitter(data.rows(rows), 1, solver);
        });
    }

    AlphaPath run() {
        double first = largestAlpha();
        double range = foldOf.length > data.features().columns() ? TALL_RANGE : WIDE_RANGE;
        Settings plain = watch.around(Settings.defaults()
                .withTolerance(settings.tolerance())
                .withMaxIterations(settings.maxIterations())
                .withFinish(settings.finish()));
        List<Estimate> fits = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        while (points.size() < POINTS
                && !pastBest()
                && (points.isEmpty() || watch.stopped().isEmpty())) {
            double alpha = first * StrictMath.pow(range, points.size() / (POINTS - 1.0));
            solver.forEach(fitters.length, k -> last[k] = fitters[k].fit(alpha, plain, watch.began()));
            Optional<Status> failure = Arrays.stream(last)
                    .map(Outcome::status)
                    .filter(status -> status != Status.SOLVED)
                    .findFirst();
            if (failure.isPresent()) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "The path ends early: a fit at alpha = %.4g ended as %s.",
                        alpha,
                        watch.stopped().orElse(failure.get()).name().toLowerCase(Locale.ROOT)));
                break;
            }
            fits.add(last[selection.folds]);
            points.add(score(alpha));
        }
        int chosen = choose();
        if (chosen == POINTS - 1) {
            warnings.add("The best alpha is the last of the path: a smaller one may be better.");
        }
        Estimate fit = chosen < 0 ? last[selection.folds] : fits.get(chosen);
        return new Found(
                List.copyOf(points),
                fits.stream().map(Regression::named).toList(),
                chosen < 0 ? first : points.get(chosen).alpha(),
                Regression.withStatus(fit, watch.stopped().orElse(fit.status())),
                List.copyOf(warnings),
                watch.elapsed());
    }

    /** The alpha from which on no feature is kept. */
    private double largestAlpha() {
        double largest = fitters[selection.folds].largestSlope() / Math.max(LEAST_RATIO, model.l1Ratio);
        return largest > 0 ? largest : 1;
    }

    private AlphaPath.Point score(double alpha) {
        int folds = selection.folds;
        double[] sums = new double[folds];
        double[] weights = new double[folds];
        solver.forEach(folds, fold -> {
            double[] w = last[fold].coefficients();
            for (int i = 0; i < foldOf.length; i++) {
                if (foldOf[i] == fold) {
                    double score = last[fold].intercept() + data.features().dot(i, w);
                    sums[fold] += data.weights()[i] * error(score, data.response()[i]);
                    weights[fold] += data.weights()[i];
                }
            }
        });
        double total = Vectors.sum(weights);
        double mean = Vectors.sum(sums) / total;
        double variance =
                Vectors.sum(Vectors.of(folds, k -> weights[k] * Math.pow(sums[k] / weights[k] - mean, 2))) / total;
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

    private record Found(
            List<AlphaPath.Point> points,
            List<RegressionFit> fits,
            double alpha,
            RegressionFit fit,
            List<String> warnings,
            Duration solveTime)
            implements AlphaPath {}
}
