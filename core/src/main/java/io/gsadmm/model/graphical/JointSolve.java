package io.gsadmm.model.graphical;

import io.gsadmm.Backend;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.StoppingRule;
import io.gsadmm.WarmStart;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.internal.tasks.Resources;
import io.gsadmm.model.graphical.internal.JointCertificate;
import io.gsadmm.model.graphical.internal.JointModel;
import io.gsadmm.model.graphical.internal.JointPoints;
import io.gsadmm.model.graphical.internal.JointProblem;
import io.gsadmm.model.graphical.internal.Piece;
import io.gsadmm.model.graphical.internal.finish.Handover;
import io.gsadmm.model.graphical.internal.finish.PlainFinish;
import io.gsadmm.model.internal.Bounds;
import io.gsadmm.model.internal.GapRule;
import io.gsadmm.model.internal.ModelSettings;
import java.nio.DoubleBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One fit of the joint or the plain graphical lasso: hands the problem to the engine, and reads the result back. */
final class JointSolve {
    private final long began = System.nanoTime();
    private final JointModel model;
    private final Solver solver;
    private final Settings settings;
    private final JointProblem problem;
    private final JointPoints points;
    private final Diagnosis diagnosis;
    private Bounds bounds = new Bounds(0, 0, false);

    JointSolve(JointModel model, Variables variables, Solver solver, Settings settings) {
        this.model = model;
        this.solver = solver;
        this.settings = settings;
        problem = new JointProblem(model, settings, solver);
        points = new JointPoints(problem);
        diagnosis = new Diagnosis(model, variables, solver);
        settings.warmStart().ifPresent(points::requireFits);
    }

    JointFit run() {
        if (problem.pieces.isEmpty()) {
            return read(points.cold(), Status.SOLVED, 0, 0);
        }
        try (Resources resources = new Resources(solver)) {
            JointCertificate certificate = new JointCertificate(problem, resources);
            StoppingRule gap = new GapRule(
                    iterate -> {
                        bounds = certificate.bounds(i -> copy(iterate.block(i)), copy(iterate.multiplier()));
                        return bounds;
                    },
                    settings.tolerance() * model.n() * model.sets());
            boolean plain = model.sets() == 1 && model.gamma() == 0 && !model.latent();
            StoppingRule rule = diagnosis.guard(
                    plain
                            ? Handover.of(
                                    gap,
                                    new PlainFinish(problem, settings.tolerance(), resources),
                                    problem.sparseBlock(),
                                    settings,
                                    solver)
                            : gap);
            WarmStart start = settings.warmStart().map(points::toEngine).orElseGet(points::cold);
            Result result = solver.solve(problem.problem(), ModelSettings.of(settings, start, rule));
            if (result.status() != Status.SOLVED) {
                bounds = certificate.bounds(result::block, result.multiplier());
            }
            return read(result.warmStart(), result.status(), result.iterations(), result.finishSteps());
        }
    }

    private static double[] copy(DoubleBuffer view) {
        double[] values = new double[view.remaining()];
        view.get(values);
        return values;
    }

    private JointFit read(WarmStart point, Status status, int iterations, int finishSteps) {
        List<Network> networks = networks(point);
        Optional<String> explanation = diagnosis.explain(status);
        Duration time = Duration.ofNanos(System.nanoTime() - began);
        JointPoints converter = points;
        return new Fits(networks.stream()
                .<GraphicalFit>map(network -> new NetworkFit(
                        network,
                        status,
                        bounds.upper() + problem.objectiveShift(),
                        bounds.gap(),
                        explanation,
                        iterations,
                        finishSteps,
                        time,
                        solver.threads(),
                        solver.backend(),
                        () -> converter.fromEngine(point)))
                .toList());
    }

    private List<Network> networks(WarmStart point) {
        if (model.latent()) {
            double[] s = point.block(problem.sparseBlock());
            return IntStream.range(0, model.sets())
                    .mapToObj(k -> {
                        Piece piece = problem.pieces.get(k);
                        return new Network(piece.data, piece.slice(s), point.block(problem.lowRankBlock(k)), solver);
                    })
                    .toList();
        }
        double[] s = points.sparse(point);
        int size = Packed.size(model.n());
        return IntStream.range(0, model.sets())
                .mapToObj(k -> new Network(model.n(), Arrays.copyOfRange(s, k * size, (k + 1) * size)))
                .toList();
    }

    /** Each network carries the outcome of the whole solve. */
    record Fits(List<GraphicalFit> networks) implements JointFit {
        @Override
        public double dualityGap() {
            return networks.get(0).dualityGap();
        }

        @Override
        public Optional<String> diagnosis() {
            return networks.get(0).diagnosis();
        }

        @Override
        public Status status() {
            return networks.get(0).status();
        }

        @Override
        public double objective() {
            return networks.get(0).objective();
        }

        @Override
        public int iterations() {
            return networks.get(0).iterations();
        }

        @Override
        public int finishSteps() {
            return networks.get(0).finishSteps();
        }

        @Override
        public Duration solveTime() {
            return networks.get(0).solveTime();
        }

        @Override
        public int threads() {
            return networks.get(0).threads();
        }

        @Override
        public Backend backend() {
            return networks.get(0).backend();
        }

        @Override
        public WarmStart warmStart() {
            return networks.get(0).warmStart();
        }
    }
}
