package io.gsadmm.model.graphical;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.model.graphical.internal.JointProblem;
import io.gsadmm.model.internal.SearchWatch;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

/** One run of a {@link PenaltySelection}: lays out the work, has it run, picks the best point and fits there. */
final class Search {
    /** A smaller difference between two information criteria is commonly not taken as decisive. */
    private static final double CLOSE_CALL = 10;

    private final SelectionOptions options;
    private final Solver solver;
    private final Settings settings;
    private final SearchWatch watch;
    private final double[][] covariance;
    private final EdgePenalty penalty;
    private final Grid grid;
    private final Paths paths;

    Search(SelectionOptions options, Solver solver, Settings settings) {
        Require.that(options.latent || options.mu.isEmpty(), "mu is given, but the model has no hidden factors");
        this.options = options;
        this.solver = solver;
        this.settings = settings;
        watch = new SearchWatch(settings, options.listener::onFit);
        covariance = options.scale == null
                ? options.data
                : Covariances.of(options.data, options.scale, Correlation.PEARSON, options.variables, solver);
        if (options.latent) {
            Require.memory("a selection on " + covariance.length + " variables", bytesPerPath());
        }
        penalty = EdgePenalty.UNSET.withDiagonal(options.penalizeDiagonal).withVariables(options.variables);
        grid = new Grid(options, covariance, solver.backend());
        penalty.withNu(grid.nuAt(grid.size() - 1)).requireUsableWith(covariance);
        Fold[] folds = options.criterion == Criterion.EBIC
                ? Fold.whole(covariance, options.sampleCount, solver.backend())
                : Fold.deal(options, solver.backend());
        paths = new Paths(folds, grid, options, settings);
        watch.plan(paths.fits());
    }

    private double bytesPerPath() {
        int n = covariance.length;
        return JointProblem.bytes(n, 1, JointProblem.triangle(n), options.latent);
    }

    /** No more paths run at once than the heap has room for; the other threads then work inside those. */
    Selection runHere() {
        double room = Runtime.getRuntime().maxMemory() / (2 * bytesPerPath());
        int lanes = (int) Math.max(1, Math.min(room, Math.min(solver.threads(), paths.size())));
        double[][] results = new double[paths.size()][];
        AtomicInteger next = new AtomicInteger();
        solver.forEach(lanes, lane -> {
            try {
                for (int unit = next.getAndIncrement(); unit < results.length; unit = next.getAndIncrement()) {
                    results[unit] = paths.run(unit, solver, watch);
                }
            } catch (RuntimeException | Error e) {
                watch.cancel();
                throw e;
            }
        });
        return finish(Arrays.asList(results));
    }

    Selection runOn(SelectionWork.Runner runner) {
        List<double[]> results = runner.runAll(paths);
        Require.that(
                results.size() == paths.size(),
                "the runner returned %d results for %d units",
                results.size(),
                paths.size());
        watch.finished(paths.fits());
        return finish(results);
    }

    private Selection finish(List<double[]> results) {
        List<Score> scores = new ArrayList<>(paths.scores(results));
        if (scores.stream().anyMatch(score -> score.status() == Status.CANCELLED)) {
            watch.cancel();
        }
        Optional<Status> stopped = watch.stopped();
        if (scores.isEmpty()) {
            scores.add(new Score(grid.nuAt(0), grid.muAt(0), Double.NaN, 0, 0, stopped.orElse(Status.CANCELLED)));
        }
        // Points with the same edges and rank can tie; the last is the least shrunk.
        Score best = scores.stream()
                .filter(score -> score.status() == Status.SOLVED)
                .reduce((a, b) -> b.value() <= a.value() ? b : a)
                .orElse(scores.get(0));
        NetworkFit fit = (NetworkFit)
                Paths.fit(covariance, penalty.withNu(best.nu()), best.mu(), solver, watch.around(settings));
        Status status = stopped.or(() -> fit.status() == Status.CANCELLED ? watch.stopped() : Optional.empty())
                .orElse(fit.status());
        List<String> warnings = stopped.isPresent()
                ? List.of("The search was cut short, so these penalties are only the best of those tried.")
                : warnings(scores, best);
        return new Chosen(
                options.criterion, List.copyOf(scores), best, fit.withStatus(status), warnings, watch.elapsed());
    }

    private List<String> warnings(List<Score> scores, Score best) {
        if (best.status() != Status.SOLVED) {
            return List.of("No point of the grid was solved, so none could be chosen.");
        }
        List<String> warnings = new ArrayList<>();
        edge("nu", grid.nu, best.nu(), best.edges() == 0 ? "edges" : "").ifPresent(warnings::add);
        edge("mu", grid.mu, best.mu(), best.rank() == 0 ? "hidden factors" : "").ifPresent(warnings::add);
        rival(scores, best).ifPresent(warnings::add);
        scores.stream()
                .filter(score -> score.status() != Status.SOLVED)
                .findFirst()
                .ifPresent(first -> warnings.add(String.format(
                        Locale.ROOT,
                        "Some points have no score, and neither have smaller penalties on their paths: the fit at nu ="
                                + " %.4g ended as %s.",
                        first.nu(),
                        first.status().name().toLowerCase(Locale.ROOT))));
        return List.copyOf(warnings);
    }

    /** With few variables, quite different splits into edges and factors can explain the data equally well. */
    private Optional<String> rival(List<Score> scores, Score best) {
        return scores.stream()
                .filter(score -> options.criterion == Criterion.EBIC && score.status() == Status.SOLVED)
                .filter(score -> score.rank() != best.rank() && score.value() < best.value() + CLOSE_CALL)
                .min(Comparator.comparingDouble(Score::value))
                .map(other -> String.format(
                        Locale.ROOT,
                        "The data hardly tell edges from hidden factors: nu = %.4g and mu = %.4g score nearly as well,"
                                + " with an edge count of %.0f and rank %.0f. Trust only the edges of both.",
                        other.nu(),
                        other.mu(),
                        other.edges(),
                        other.rank()));
    }

    /** {@code absent} names what the fit has none of, if the penalty has removed it all. */
    private static Optional<String> edge(String name, double[] values, double best, String absent) {
        boolean largest = best == values[0];
        if (values.length == 1 || !(largest || best == values[values.length - 1])) {
            return Optional.empty();
        }
        String advice = largest && !absent.isEmpty()
                ? "the data show no " + absent
                : "a " + (largest ? "larger" : "smaller") + " one may be better";
        return Optional.of(
                String.format(Locale.ROOT, "The best %s, %.4g, is on the edge of the grid: %s.", name, best, advice));
    }

    private record Chosen(
            Criterion criterion,
            List<Score> scores,
            Score best,
            GraphicalFit fit,
            List<String> warnings,
            Duration solveTime)
            implements Selection {}
}
