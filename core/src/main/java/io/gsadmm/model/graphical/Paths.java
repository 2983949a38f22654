package io.gsadmm.model.graphical;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.model.internal.SearchWatch;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Some fits of a selection: a unit is one line of the grid on one or two folds, from large penalties to small. */
record Paths(
        List<Line> lines,
        Scoring scoring,
        Fitter fitter,
        boolean endsEarly,
        double tolerance,
        int maxIterations,
        boolean finish)
        implements SelectionWork {
    private int unitsPerLine() {
        return scoring.folds().size() / scoring.together();
    }

    @Override
    public int size() {
        return lines.size() * unitsPerLine();
    }

    /** One thread's workspaces and eigenvectors, for the largest component that a plain model can have. */
    @Override
    public long nativeBytes() {
        long n = scoring.folds().get(0).training().get(0).length;
        return (Double.isNaN(lines.get(0).points().get(0).mu()) ? 56 : 130) * n * n;
    }

    int fits() {
        return scoring.folds().size() * lines.stream().mapToInt(Line::size).sum();
    }

    Line lineOf(int unit) {
        return lines.get(Objects.checkIndex(unit, size()) / unitsPerLine());
    }

    List<Fold> foldsOf(int unit) {
        return IntStream.range(0, scoring.folds().size())
                .filter(f -> f % unitsPerLine() == unit % unitsPerLine())
                .mapToObj(scoring.folds()::get)
                .toList();
    }

    Settings settings() {
        return Settings.defaults()
                .withTolerance(tolerance)
                .withMaxIterations(maxIterations)
                .withFinish(finish);
    }

    @Override
    public double[] run(int index, Solver solver) {
        return run(index, solver, new SearchWatch(Settings.defaults()), false);
    }

    /** With {@code ahead}, a unit fits its next point while it scores the last, for threads that would be idle. */
    double[] run(int index, Solver solver, SearchWatch watch, boolean ahead) {
        return Step.encode(new Walk(this, index, solver, watch).run(ahead));
    }

    /** The points that every unit of a line reached, or on which one failed. */
    List<JointScore> scores(List<double[]> results) {
        List<JointScore> scores = new ArrayList<>();
        int units = unitsPerLine();
        for (int k = 0; k < lines.size(); k++) {
            List<List<Step>> walks = results.subList(k * units, (k + 1) * units).stream()
                    .map(Step::decode)
                    .toList();
            List<Penalties> points = lines.get(k).points();
            IntStream.range(0, points.size())
                    .mapToObj(step -> score(points.get(step), walks, step))
                    .flatMap(Optional::stream)
                    .forEach(scores::add);
        }
        return scores;
    }

    private Optional<JointScore> score(Penalties at, List<List<Step>> walks, int step) {
        List<Step> reached = walks.stream()
                .filter(walk -> step < walk.size())
                .map(walk -> walk.get(step))
                .toList();
        Status status = Walk.firstFailure(reached.stream().map(Step::status));
        if (status == Status.SOLVED && reached.size() < walks.size()) {
            return Optional.empty();
        }
        double fits = (double) scoring.folds().size() * reached.size() / walks.size();
        return Optional.of(new JointScore(
                at.nu(),
                at.gamma(),
                at.mu(),
                status == Status.SOLVED ? scoring.value(reached) : Double.NaN,
                reached.stream().mapToLong(Step::edges).sum() / fits,
                reached.stream().mapToLong(Step::rank).sum() / fits,
                status));
    }
}
