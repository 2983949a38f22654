package io.gsadmm.model.graphical;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.model.graphical.internal.PathStarts;
import io.gsadmm.model.internal.SearchWatch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The fits of a selection: a unit is one path of the grid on one fold, from large penalties to small. */
final class Paths implements SelectionWork {
    private static final long serialVersionUID = 1;

    /** What a unit returns for each point that it reached: the status, the loss, the edges and the rank. */
    private static final int FIELDS = 4;

    private static final int LOSS = 1;
    private static final int EDGES = 2;
    private static final int RANK = 3;

    private static final List<Status> STATUSES = List.of(Status.values());

    /** Far below what one edge costs. */
    private static final double EBIC_ACCURACY = 0.2;
    /** Far below the part of that cost by which neighbours on the grid differ. */
    private static final double EBIC_RELATIVE_ACCURACY = 1e-3;
    /** A path on a grid from the data ends when this many points in a row have more edges and a worse loss. */
    private static final int PATIENCE = 3;

    private final Fold[] folds;
    private final Grid grid;
    private final Criterion criterion;
    private final long sampleCount;
    private final boolean penalizeDiagonal;
    private final boolean endsEarly;
    private final double tolerance;
    private final int maxIterations;

    Paths(Fold[] folds, Grid grid, SelectionOptions options, Settings settings) {
        this.folds = folds;
        this.grid = grid;
        criterion = options.criterion;
        sampleCount = options.sampleCount;
        penalizeDiagonal = options.penalizeDiagonal;
        endsEarly = options.nu.isEmpty();
        tolerance = settings.tolerance();
        maxIterations = settings.maxIterations();
    }

    /** Fits the latent model, or the plain one if mu is NaN, to a covariance that has been checked. */
    static GraphicalFit fit(double[][] c, EdgePenalty penalty, double mu, Solver solver, Settings settings) {
        return Double.isNaN(mu)
                ? new GraphicalLasso(c, penalty).fit(solver, settings)
                : new LatentGraphicalLasso(c, penalty, mu, Grouping.XL_S).fit(solver, settings);
    }

    @Override
    public int size() {
        return folds.length * (grid.size() / grid.pathLength());
    }

    /** One thread's workspaces and eigenvectors, for the largest component that a plain model can have. */
    @Override
    public long nativeBytes() {
        long n = folds[0].training.length;
        return (Double.isNaN(grid.muAt(0)) ? 32 : 60) * n * n;
    }

    int fits() {
        return folds.length * grid.size();
    }

    @Override
    public double[] run(int index, Solver solver) {
        return run(index, solver, new SearchWatch(Settings.defaults()));
    }

    double[] run(int index, Solver solver, SearchWatch watch) {
        Fold fold = folds[Objects.checkIndex(index, size()) % folds.length];
        int length = grid.pathLength();
        double[] results = new double[FIELDS * length];
        Settings settings =
                watch.around(Settings.defaults().withTolerance(tolerance).withMaxIterations(maxIterations));
        EdgePenalty penalty = EdgePenalty.UNSET.withDiagonal(penalizeDiagonal);
        PathStarts starts = new PathStarts();
        Network previous = null;
        double loss = Double.NaN;
        int step = 0;
        for (; step < length && watch.stopped().isEmpty(); step++) {
            int point = index / folds.length * length + step;
            Settings warm = starts.startAt(grid.alongPath(step), settings);
            GraphicalFit fit = fit(fold.training, penalty.withNu(grid.nuAt(point)), grid.muAt(point), solver, warm);
            Status status = fit.status() == Status.CANCELLED ? watch.stopped().orElse(Status.CANCELLED) : fit.status();
            int edges = fit.edges().size();
            Network network = ((NetworkFit) fit).network();
            if (status != Status.SOLVED) {
                loss = Double.NaN;
            } else if (criterion == Criterion.CROSS_VALIDATION) {
                loss = network.deviance(fold.scoring, solver.backend());
            } else if (previous == null || !network.hasSameStructure(previous)) {
                loss = extendedBic(network, edges, fold, solver);
            }
            previous = network;
            System.arraycopy(
                    new double[] {STATUSES.indexOf(status), loss, edges, fit.rank()},
                    0,
                    results,
                    FIELDS * step,
                    FIELDS);
            // After a failure, smaller penalties are only harder: unbounded if these are, and slower to converge.
            if (status != Status.SOLVED || (endsEarly && pastBest(results, step))) {
                watch.finished(length - step);
                step++;
                break;
            }
            watch.finished(1);
            starts.add(grid.alongPath(step), fit.warmStart());
        }
        return Arrays.copyOf(results, FIELDS * step);
    }

    private static boolean pastBest(double[] results, int step) {
        return step >= PATIENCE
                && IntStream.range(0, PATIENCE)
                        .map(back -> FIELDS * (step - back))
                        .allMatch(at -> results[at + LOSS] > results[at - FIELDS + LOSS]
                                && results[at + EDGES] > results[at - FIELDS + EDGES]);
    }

    private double extendedBic(Network network, int edges, Fold fold, Solver solver) {
        double n = fold.training.length;
        double rank = network.rank();
        double parameters = edges + n * rank - rank * (rank - 1) / 2;
        double complexity = parameters * Math.log((double) sampleCount) + 2 * edges * Math.log(n);
        double accuracy = (EBIC_ACCURACY + EBIC_RELATIVE_ACCURACY * complexity) / sampleCount;
        return sampleCount * network.refittedDeviance(fold.scoring, accuracy, solver.backend()) + complexity;
    }

    /** The points that every fold reached, or on which one failed. */
    List<Score> scores(List<double[]> results) {
        List<Score> scores = new ArrayList<>();
        for (int point = 0; point < grid.size(); point++) {
            int first = point / grid.pathLength() * folds.length;
            int at = FIELDS * (point % grid.pathLength());
            double[] means = new double[FIELDS];
            Status status = Status.SOLVED;
            List<double[]> reached = results.subList(first, first + folds.length).stream()
                    .filter(result -> at < result.length)
                    .toList();
            for (double[] result : reached) {
                status = status == Status.SOLVED ? STATUSES.get((int) result[at]) : status;
                for (int field = LOSS; field < FIELDS; field++) {
                    means[field] += result[at + field];
                }
            }
            int count = reached.size();
            if (count == folds.length || status != Status.SOLVED) {
                scores.add(new Score(
                        grid.nuAt(point),
                        grid.muAt(point),
                        means[LOSS] / count,
                        means[EDGES] / count,
                        means[RANK] / count,
                        status));
            }
        }
        return scores;
    }
}
