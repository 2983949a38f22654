package io.gsadmm.model.rpca;

import io.gsadmm.Block;
import io.gsadmm.ConvexFunction;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.WarmStart;
import io.gsadmm.function.Functions;
import io.gsadmm.function.Sets;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.linear.LinearMap;
import io.gsadmm.model.internal.Bounds;
import io.gsadmm.model.internal.GapRule;
import io.gsadmm.model.internal.ModelSettings;
import java.nio.DoubleBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One fit: states L + N + S = M as a problem for the engine. At a missing entry M is 0, and S is free. */
final class Pursuit {
    /** Copies of the matrix that a fit holds for each block, and for the multiplier. */
    private static final int COPIES_PER_BLOCK = 7;
    /** What acceleration adds for each of those that it extrapolates: all, or without noise all but L. */
    private static final int ACCELERATION_COPIES = 9;

    private final long began = System.nanoTime();
    private final Observed data;
    private final double lambda;
    /** The bound on the norm of N, for the scaled matrix. From 1 on, N is all of it. */
    private final double radius;

    private final int blocks;
    private final int size;

    Pursuit(Observed data, double lambda, double noise) {
        this.data = data;
        this.lambda = lambda;
        radius = Math.min(2, noise / data.unit * Math.sqrt(data.count()));
        blocks = radius > 0 ? 3 : 2;
        size = data.values.length;
    }

    RobustPcaFit fit(Solver solver, Settings settings) {
        double copies = COPIES_PER_BLOCK * (blocks + 1.0)
                + (settings.acceleration() ? ACCELERATION_COPIES * (blocks == 2 ? 2 : 4) : 0);
        Require.memory("robust PCA of a " + data.rows + " x " + data.columns + " matrix", copies * Double.BYTES * size);
        try (PursuitCertificate certificate = new PursuitCertificate(data, lambda, radius, solver)) {
            GapRule rule = new GapRule(
                    iterate -> new Bounds(
                            certificate
                                    .examine(views(iterate::block), iterate.multiplier())
                                    .error(),
                            0,
                            false),
                    settings.tolerance());
            Result result = solver.solve(problem(), ModelSettings.of(settings, start(settings), rule));
            PursuitCertificate.Findings findings = certificate.examine(
                    views(i -> DoubleBuffer.wrap(result.block(i))), DoubleBuffer.wrap(result.multiplier()));
            return new Parts(
                    data,
                    result,
                    findings,
                    radius / Math.sqrt(data.count()),
                    lambda,
                    Duration.ofNanos(System.nanoTime() - began));
        }
    }

    private List<DoubleBuffer> views(IntFunction<DoubleBuffer> block) {
        return IntStream.range(0, blocks).mapToObj(block).toList();
    }

    private Problem problem() {
        LinearMap identity = LinearMap.identity(size);
        Problem.Builder builder = Problem.builder(size)
                .c(data.values)
                .x(Block.of(Functions.nuclearNorm(data.rows, data.columns, 1), identity)
                        .named("L"));
        if (blocks == 3) {
            builder.x(Block.of(Sets.l2Ball(radius), identity).named("N"));
        }
        return builder.y(Block.of(outliers(), identity).named("S")).build();
    }

    private ConvexFunction outliers() {
        if (data.missing.isEmpty()) {
            return Functions.l1(lambda);
        }
        double[] weights = new double[size];
        Arrays.fill(weights, lambda);
        return Functions.l1(data.mask(weights));
    }

    private WarmStart start(Settings settings) {
        double[] zeros = new double[size];
        WarmStart given = settings.warmStart().orElseGet(() -> WarmStart.of(List.of(zeros, zeros), zeros));
        int last = given.blockCount() - 1;
        double[] multiplier = given.multiplier();
        Require.that(
                (last == 1 || last == 2) && multiplier.length == size,
                "the warm start is not from a robust PCA of a %d x %d matrix",
                data.rows,
                data.columns);
        if (radius >= 1) {
            // The optimum is 0, which only an exact answer meets to a relative tolerance.
            return WarmStart.of(List.of(zeros, data.values, zeros), zeros);
        }
        List<double[]> point = blocks == 2
                ? List.of(given.block(0), given.block(last))
                : List.of(given.block(0), last == 2 ? given.block(1) : zeros, given.block(last));
        return WarmStart.of(point, multiplier).withBeta(given.beta().orElseGet(this::firstBeta));
    }

    /** The choice of Candes, Li, Ma and Wright. The sum is at least 1 unless the matrix is 0. */
    private double firstBeta() {
        return data.count()
                / (4 * Math.max(1, Arrays.stream(data.values).map(Math::abs).sum()));
    }
}
