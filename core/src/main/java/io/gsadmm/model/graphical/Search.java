package io.gsadmm.model.graphical;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.Workers;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.model.internal.SearchWatch;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One run of a selection: lays out the work, has it run, picks the best point and fits there. */
final class Search {
    /** On a large problem, a value of mu is given up if its neighbour loses by the price of so many factors. */
    private static final int DECISIVE = 2;

    /** On a large problem, a path first takes only every other value of nu down to this step. */
    private static final int STRIDES = 8;

    /** How often the steps of mu are halved in search of a rank, and how often a point's score is corrected. */
    private static final int ROUNDS = 3;

    private final SelectionOptions options;
    private final Solver solver;
    private final Settings settings;
    private final SelectionWork.@Nullable Runner runner;
    private final SearchWatch watch;
    private final Fitter fitter;
    private final List<double[][]> covariances;
    private final double bytesPerFit;
    private final Grid grid;
    private final Scoring scoring;
    private final Scoreboard board = new Scoreboard();

    /** The last fit to all the data, unless other fits came after it. */
    private @Nullable Final last;

    private record Final(Penalties at, List<GraphicalFit> networks) {}

    /** Without a runner, the paths run on the solver's threads. */
    Search(SelectionOptions options, Solver solver, Settings settings, SelectionWork.@Nullable Runner runner) {
        Require.that(options.latent || options.mu.isEmpty(), "mu is given, but the model has no hidden factors");
        this.options = options;
        this.solver = solver;
        this.settings = settings;
        this.runner = runner;
        watch = new SearchWatch(settings, options.listener::onFit);
        fitter = options.fitter();
        covariances = options.covariances(solver);
        bytesPerFit = Lanes.bytes(options.width(), covariances.size(), options.latent);
        if (options.latent) {
            Require.memory("a selection on " + options.width() + " variables", bytesPerFit);
        }
        EdgePenalty least = fitter.penalty(options.nu.isEmpty() ? 1 : Collections.min(options.nu));
        options.forEachSet(k -> {
            least.requireUsableWith(covariances.get(k));
            return k;
        });
        Grid[] laidOut = new Grid[1];
        Scoring[] prepared = new Scoring[1];
        solver.forEach(2, side -> {
            if (side == 0) {
                laidOut[0] = new Grid(options, covariances, solver.backend());
            } else {
                prepared[0] = scoring(options.criterion, options, covariances, solver);
            }
        });
        grid = laidOut[0];
        scoring = prepared[0];
    }

    private static Scoring scoring(
            Criterion criterion, SelectionOptions options, List<double[][]> covariances, Workers workers) {
        return switch (criterion) {
            case EBIC -> new ExtendedBic(Fold.whole(options, covariances, workers.backend()), options.sampleCounts);
            case CROSS_VALIDATION -> new CrossValidation(Fold.dealt(options, workers));
            case STABILITY -> new Stability(Fold.subsamples(options, workers), options.instability);
        };
    }

    Choice run() {
        Optional<JointScore> found;
        if (scoring instanceof Stability stability) {
            found = mostInformativeStable(stability);
        } else if (scoring instanceof ExtendedBic bic && options.latent && options.coupling == null) {
            explore(bic);
            settleRank(bic);
            found = board.lowest();
        } else {
            walk(grid.lines());
            found = board.lowest();
        }
        Optional<Status> stopped = watch.stopped();
        if (board.all().isEmpty()) {
            Penalties at = grid.first();
            board.add(new JointScore(at.nu(), at.gamma(), at.mu(), Double.NaN, 0, 0, stopped.orElse(Status.CANCELLED)));
        }
        List<JointScore> scores = board.all();
        JointScore best = found.orElse(scores.get(0));
        List<GraphicalFit> networks = fitAt(best);
        Status own = networks.get(0).status();
        Status status = stopped.or(() -> own == Status.CANCELLED ? watch.stopped() : Optional.empty())
                .orElse(own);
        JointFit fit = new JointSolve.Fits(networks.stream()
                .<GraphicalFit>map(network -> ((NetworkFit) network).withStatus(status))
                .toList());
        List<String> warnings = stopped.isPresent()
                ? List.of("The search was cut short, so these penalties are only the best of those tried.")
                : Doubts.about(options, grid, scores, best);
        return new Choice(options.criterion, scores, best, fit, warnings, watch.elapsed());
    }

    /**
     * A large problem first leaves out the two ends of the grid of mu, which are the slowest, and half of the largest
     * values of nu. It tries those only next to a point that comes near the best.
     */
    private void explore(ExtendedBic bic) {
        List<Double> mu = grid.mu;
        if (options.width() <= Grid.LARGE || !options.mu.isEmpty() || !options.nu.isEmpty()) {
            walk(grid.lines());
            return;
        }
        int end = mu.size() - 1;
        IntPredicate skipped = step -> step < STRIDES && step % 2 == 1;
        List<Line> inner = grid.lines(mu.subList(1, end));
        walk(inner.stream().map(line -> line.keep(skipped.negate())).toList());
        walk(inner.stream()
                .filter(line -> lowestAt(line.points().get(0).mu())
                        .allMatch(own -> own.nu() >= grid.nu.get(STRIDES) && !isFarBehind(own, bic)))
                .map(line -> line.keep(skipped))
                .toList());

        walk(grid.lines(Stream.of(0, end)
                .filter(k -> lowestAt(mu.get(k == 0 ? 1 : end - 1)).allMatch(own -> !isFarBehind(own, bic)))
                .map(mu::get)
                .toList()));
    }

    private boolean isFarBehind(JointScore score, ExtendedBic bic) {
        return score.value() > board.lowest().orElse(score).value() + DECISIVE * bic.factorPrice(0);
    }

    private Stream<JointScore> lowestAt(double mu) {
        return board.lowest(score -> score.mu() == mu).stream();
    }

    /**
     * Holds the best point's rank against what its fit leaves unexplained, and looks for a better one if they differ.
     */
    private void settleRank(ExtendedBic bic) {
        Optional<GraphicalFit> fit = confirmedBest(bic);
        if (fit.isEmpty() || grid.nu.size() * grid.mu.size() == 1) {
            return;
        }
        int rank = fit.get().rank();
        Leftover leftover =
                new Leftover(bic.whole().scoring().get(0), options.sampleCounts.get(0), fit.get(), solver.backend());
        int shown = leftover.factors().orElse(rank);
        board.grant(own -> IntStream.range(rank, Math.min(own, shown))
                .mapToDouble(k -> Math.max(0, bic.factorPrice(k) - leftover.gainOfNoise(k)))
                .sum());
        double ratio = options.mu.isEmpty() ? grid.mu.get(0) / grid.mu.get(1) : 1;
        for (int round = 1; round <= ROUNDS; round++) {
            if (confirmedBest(bic).filter(best -> best.rank() != shown).isEmpty()) {
                return;
            }
            double step = Math.pow(ratio, Math.scalb(1.0, -round));
            List<Double> between = Stream.of(board.lowest(), board.lowest(score -> score.rank() == shown))
                    .flatMap(Optional::stream)
                    .flatMap(centre -> Stream.of(centre.mu() * step, centre.mu() / step))
                    .filter(mu -> !board.hasMu(mu))
                    .distinct()
                    .sorted(Comparator.reverseOrder())
                    .toList();
            walk(between.isEmpty() ? List.of() : grid.lines(between));
        }
        confirmedBest(bic);
    }

    /**
     * The model's own fit at the lowest point, if it is solved. A path's fit can differ from it by a factor that is on
     * the verge of appearing; the point is then scored anew, and another may be the lowest.
     */
    private Optional<GraphicalFit> confirmedBest(ExtendedBic bic) {
        for (int round = 0; round < ROUNDS && watch.stopped().isEmpty(); round++) {
            Optional<JointScore> lowest = board.lowest();
            Optional<GraphicalFit> fit =
                    lowest.map(best -> fitAt(best).get(0)).filter(own -> own.status() == Status.SOLVED);
            if (fit.isEmpty() || fit.get().rank() == lowest.get().rank()) {
                return fit;
            }
            JointScore best = lowest.get();
            GraphicalFit own = fit.get();
            double value = bic.of(List.of(own), solver);
            board.add(new JointScore(
                    best.nu(), best.gamma(), best.mu(), value, own.edges().size(), own.rank(), Status.SOLVED));
        }
        return Optional.empty();
    }

    private Optional<JointScore> mostInformativeStable(Stability stability) {
        walk(grid.lines());
        stability.withoutDenseDips(board.all()).forEach(board::add);
        List<JointScore> candidates = stability.candidates(board.all());
        if (candidates.size() < 2) {
            return candidates.stream().findFirst();
        }
        Scoreboard finals = new Scoreboard();
        List<Line> points = candidates.stream()
                .map(score -> new Line(List.of(Penalties.of(score))))
                .toList();
        scores(points, scoring(Criterion.EBIC, options, covariances, solver)).forEach(finals::add);
        Optional<Penalties> winner = finals.lowest().map(Penalties::of);
        return candidates.stream()
                .filter(score -> winner.map(Penalties.of(score)::equals).orElse(true))
                .findFirst();
    }

    private void walk(List<Line> lines) {
        scores(lines, scoring).forEach(board::add);
    }

    private List<JointScore> scores(List<Line> lines, Scoring by) {
        if (lines.isEmpty() || watch.stopped().isPresent()) {
            return List.of();
        }
        // Past a very unstable nu none can be chosen, so stability ends a line on any grid.
        boolean endsEarly = options.nu.isEmpty() || (by instanceof Stability && grid.nu.size() > 1);
        Paths paths = new Paths(
                lines, by, fitter, endsEarly, settings.tolerance(), settings.maxIterations(), settings.finish());
        last = null;
        watch.plan(paths.fits());
        if (!board.all().isEmpty()) {
            watch.finished(0);
        }
        List<JointScore> scores = paths.scores(runner == null ? runHere(paths) : runOn(runner, paths));
        if (scores.stream().anyMatch(score -> score.status() == Status.CANCELLED)) {
            watch.cancel();
        }
        return scores;
    }

    private List<double[]> runHere(Paths paths) {
        double[][] results = new double[paths.size()][];
        boolean spare = solver.threads() > paths.size();
        Lanes.run(
                solver,
                watch,
                results.length,
                bytesPerFit * paths.scoring().together(),
                unit -> results[unit] = paths.run(unit, solver, watch, spare));
        return Arrays.asList(results);
    }

    private List<double[]> runOn(SelectionWork.Runner elsewhere, Paths paths) {
        List<double[]> results = elsewhere.runAll(paths);
        Require.that(
                results.size() == paths.size(),
                "the runner returned %d results for %d units",
                results.size(),
                paths.size());
        watch.finished(paths.fits());
        return results;
    }

    private List<GraphicalFit> fitAt(JointScore point) {
        Penalties at = Penalties.of(point);
        Final fit = last;
        if (fit == null || !fit.at().equals(at)) {
            fit = new Final(at, fitter.fit(covariances, at, solver, watch.around(settings)));
            last = fit;
        }
        return fit.networks();
    }
}
