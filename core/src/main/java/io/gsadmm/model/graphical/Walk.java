package io.gsadmm.model.graphical;

import io.gsadmm.ProgressListener;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.model.graphical.internal.PathStarts;
import io.gsadmm.model.internal.SearchWatch;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One unit of {@link Paths}: its folds go down a line together, each from its own earlier fits. */
final class Walk {
    private final Paths paths;
    private final Scoring scoring;
    private final Line line;
    private final List<Fold> folds;
    private final List<PathStarts> starts;
    private final Solver solver;
    private final SearchWatch watch;
    private final List<Step> steps = new ArrayList<>();

    /** For each fold, the networks of the last step and those of the next. */
    private List<List<GraphicalFit>> scored = List.of();

    private List<List<GraphicalFit>> next = List.of();
    private volatile boolean ended;

    Walk(Paths paths, int unit, Solver solver, SearchWatch watch) {
        this.paths = paths;
        this.solver = solver;
        this.watch = watch;
        scoring = paths.scoring();
        line = paths.lineOf(unit);
        folds = paths.foldsOf(unit);
        starts = folds.stream().map(fold -> new PathStarts()).toList();
    }

    /** A fit made ahead is dropped if the walk ends before it, so the steps are the same either way. */
    List<Step> run(boolean ahead) {
        while (!ended && watch.stopped().isEmpty()) {
            int step = steps.size();
            List<List<GraphicalFit>> fits = next.isEmpty() ? fit(step) : next;
            next = List.of();
            solver.forEach(ahead && step + 1 < line.size() && status(fits) == Status.SOLVED ? 2 : 1, side -> {
                if (side == 0) {
                    score(fits);
                } else if (!ended) {
                    next = fit(step + 1);
                }
            });
            watch.finished(folds.size() * (ended ? line.size() - step : 1));
        }
        return steps;
    }

    private List<List<GraphicalFit>> fit(int step) {
        ProgressListener search = watch.around(paths.settings()).listener().orElseThrow();
        Settings settings = paths.settings().withListener(progress -> search.onIteration(progress) && !ended);
        List<List<GraphicalFit>> fits = new ArrayList<>(Collections.nCopies(folds.size(), List.of()));
        solver.forEach(folds.size(), f -> {
            Settings warm = starts.get(f).startAt(line.along(step), settings);
            List<GraphicalFit> networks =
                    paths.fitter().fit(folds.get(f).training(), line.points().get(step), solver, warm);
            if (networks.get(0).status() == Status.SOLVED && step + 1 < line.size()) {
                starts.get(f).add(line.along(step), networks.get(0).warmStart());
            }
            fits.set(f, networks);
        });
        return fits;
    }

    private void score(List<List<GraphicalFit>> fits) {
        Status status = status(fits);
        boolean solved = status == Status.SOLVED;
        double loss = Double.NaN;
        if (solved) {
            loss = scoring.structural() && hasScoredStructure(fits)
                    ? steps.get(steps.size() - 1).loss()
                    : scoring.loss(folds, fits, solver);
        }
        List<GraphicalFit> all = fits.stream().flatMap(List::stream).toList();
        steps.add(new Step(
                status,
                loss,
                all.stream().mapToInt(fit -> fit.edges().size()).sum(),
                all.stream().mapToInt(GraphicalFit::rank).sum(),
                solved ? scoring.found(fits) : new double[0]));
        scored = fits;
        // After a failure, smaller penalties are only harder: unbounded if these are, and slower to converge.
        ended = !solved || steps.size() == line.size() || (paths.endsEarly() && scoring.pastBest(steps));
    }

    private boolean hasScoredStructure(List<List<GraphicalFit>> fits) {
        return !scored.isEmpty()
                && IntStream.range(0, fits.get(0).size())
                        .allMatch(k -> ((NetworkFit) fits.get(0).get(k))
                                .network()
                                .hasSameStructure(((NetworkFit) scored.get(0).get(k)).network()));
    }

    private Status status(List<List<GraphicalFit>> fits) {
        Status status =
                firstFailure(fits.stream().map(networks -> networks.get(0).status()));
        return status == Status.CANCELLED ? watch.stopped().orElse(status) : status;
    }

    static Status firstFailure(Stream<Status> statuses) {
        return statuses.filter(status -> status != Status.SOLVED).findFirst().orElse(Status.SOLVED);
    }
}
