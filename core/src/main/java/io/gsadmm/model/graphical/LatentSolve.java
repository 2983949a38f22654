package io.gsadmm.model.graphical;

import io.gsadmm.Backend;
import io.gsadmm.Block;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.StoppingRule;
import io.gsadmm.WarmStart;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.internal.arguments.HistorySize;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.internal.hooks.PointParts;
import io.gsadmm.internal.tasks.Resources;
import io.gsadmm.linear.LinearMap;
import io.gsadmm.model.graphical.internal.EntryPenalty;
import io.gsadmm.model.graphical.internal.GraphicalBlocks;
import io.gsadmm.model.graphical.internal.LatentCertificate;
import io.gsadmm.model.graphical.internal.Scales;
import io.gsadmm.model.graphical.internal.Standardised;
import io.gsadmm.model.graphical.internal.finish.Handover;
import io.gsadmm.model.graphical.internal.finish.LatentFinish;
import io.gsadmm.model.graphical.internal.tracking.LowRank;
import io.gsadmm.model.internal.Bounds;
import io.gsadmm.model.internal.GapRule;
import io.gsadmm.model.internal.ModelSettings;
import java.nio.DoubleBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** One fit of the latent model: states X - S + L = 0 as a problem for the engine, and reads the result back. */
final class LatentSolve {
    /** The order of the blocks in a fit's warm start. */
    private static final List<String> NAMES = List.of("X", "S", "L");

    private static final double FIRST_BETA = 0.1;

    private final long began = System.nanoTime();
    private final Standardised data;
    private final Diagnosis diagnosis;
    private final Solver solver;
    private final Settings settings;
    private final Problem problem;
    private final List<String> order;

    /** Columns that span the first L. */
    private double[][] firstFactor = new double[0][];

    LatentSolve(
            double[][] covariance,
            EdgePenalty penalty,
            double mu,
            Grouping grouping,
            Solver solver,
            Settings settings) {
        this.solver = solver;
        this.settings = settings;
        requireMemory(covariance.length, solver, settings);
        double[] scales =
                settings.scaling() ? Scales.of(covariance, penalty, solver) : Vectors.of(covariance.length, i -> 1);
        data = new Standardised(covariance, penalty, mu, scales, solver);
        diagnosis = new Diagnosis(covariance, penalty, solver);
        problem = problem(grouping);
        order = problem.blocks().stream().map(Block::name).toList();
    }

    /** In bytes for each entry of C: the iterates and their copies, the accelerator's history, and heap workspaces. */
    private static void requireMemory(int n, Solver solver, Settings settings) {
        int bytes = 116
                + (settings.acceleration() ? 16 * HistorySize.slots(2L * n * n) : 0)
                + (solver.backend() == Backend.COMMONS_MATH ? 160 : 0);
        Require.memory("the latent graphical lasso on " + n + " variables", (double) bytes * n * n);
    }

    private Problem problem(Grouping grouping) {
        LinearMap identity = LinearMap.identity(data.c.length);
        Block x = Block.of(GraphicalBlocks.precision(data, settings), identity).named("X");
        Block s = Block.of(new EntryPenalty(data.w), identity.negate()).named("S");
        Block l = Block.of(GraphicalBlocks.lowRank(data, settings, () -> firstFactor), identity)
                .named("L");
        Problem.Builder builder = Problem.builder(data.c.length).x(x);
        return switch (grouping) {
            case XL_S -> builder.x(l).y(s).build();
            case XS_L -> builder.x(s).y(l).build();
            case X_SL -> builder.y(s).y(l).build();
        };
    }

    GraphicalFit run() {
        try (Resources resources = new Resources(solver)) {
            LatentCertificate certificate = new LatentCertificate(data, settings.tolerance(), resources);
            LatentFinish finish =
                    new LatentFinish(data, NAMES.stream().map(order::indexOf).toList(), resources);
            GapRule gap = new GapRule(
                    iterate -> certificate.bounds(
                            iterate.block(order.indexOf("S")),
                            iterate.block(order.indexOf("L")),
                            iterate.multiplier(),
                            settings.acceleration() && iterate.primalResidual() > 0),
                    settings.tolerance() * data.n);
            StoppingRule rule = diagnosis.guard(Handover.of(gap, finish, order.indexOf("S"), settings, solver));
            Result result =
                    solver.solve(problem, ModelSettings.of(settings, point -> start(point, finish), FIRST_BETA, rule));
            if (result.status() != Status.SOLVED) {
                certificate.bounds(
                        DoubleBuffer.wrap(result.block("S")),
                        DoubleBuffer.wrap(result.block("L")),
                        DoubleBuffer.wrap(result.multiplier()),
                        false);
            }
            return read(result, certificate);
        }
    }

    private void start(PointParts point, LatentFinish finish) {
        if (settings.warmStart().isPresent()) {
            resume(settings.warmStart().get(), point);
        } else if (settings.scaling()) {
            firstFactor = finish.coldStart(point);
        } else {
            Map.of("X", 1.0, "S", 2.0, "L", 1.0).forEach((name, multiple) -> {
                for (int j = 0; j < data.n; j++) {
                    point.part(order.indexOf(name))[Packed.index(j, j)] = multiple;
                }
            });
        }
    }

    private void resume(WarmStart given, PointParts point) {
        int size = data.c.length;
        double[] multiplier = given.multiplier();
        Require.that(
                given.blockCount() == NAMES.size() && multiplier.length == size,
                "the warm start is not from a latent graphical lasso on %d variables",
                data.n);
        System.arraycopy(data.clip(data.overScale(multiplier, solver), solver), 0, point.part(NAMES.size()), 0, size);
        for (String name : NAMES) {
            double[] block = Require.length("the warm start's " + name, given.block(NAMES.indexOf(name)), size);
            System.arraycopy(data.timesScale(block), 0, point.part(order.indexOf(name)), 0, size);
        }
        firstFactor = LowRank.factor(point.part(order.indexOf("L")), data.n);
    }

    private GraphicalFit read(Result result, LatentCertificate certificate) {
        Bounds bounds = certificate.last();
        Network network = new Network(data, certificate.sparse(), certificate.lowRank(), solver);
        return new NetworkFit(
                network,
                result.status(),
                bounds.upper() + data.objectiveShift(),
                bounds.gap(),
                diagnosis.explain(result.status()),
                result.iterations(),
                result.finishSteps(),
                Duration.ofNanos(System.nanoTime() - began),
                solver.threads(),
                solver.backend(),
                () -> restart(result));
    }

    private WarmStart restart(Result result) {
        List<double[]> blocks =
                NAMES.stream().map(name -> data.overScale(result.block(name))).toList();
        return WarmStart.of(blocks, data.timesScale(result.multiplier()))
                .withBeta(result.warmStart().beta().orElse(FIRST_BETA));
    }
}
