package io.gsadmm.model.rpca;

import io.gsadmm.Backend;
import io.gsadmm.Block;
import io.gsadmm.ConvexFunction;
import io.gsadmm.Iterate;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.WarmStart;
import io.gsadmm.function.Functions;
import io.gsadmm.function.Sets;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.internal.hooks.PointParts;
import io.gsadmm.linear.LinearMap;
import io.gsadmm.model.internal.Bounds;
import io.gsadmm.model.internal.GapRule;
import io.gsadmm.model.internal.ModelSettings;
import java.nio.DoubleBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** One fit: states L + N + S = M as a problem for the engine. At a missing entry M is 0, and S is free. */
final class Pursuit {
    /** Copies of the matrix that a fit holds for each block, and beside the blocks. */
    private static final int COPIES_PER_BLOCK = 5;

    private static final int OTHER_COPIES = 8;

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
        int panels = solver.backend() == Backend.COMMONS_MATH ? 2 : 0;
        Require.memory(
                "robust PCA of a " + data.rows + " x " + data.columns + " matrix",
                (COPIES_PER_BLOCK * blocks + OTHER_COPIES + panels) * (double) Double.BYTES * size);
        try (PursuitCertificate certificate =
                new PursuitCertificate(data, lambda, radius, settings.tolerance(), solver)) {
            Result result = solver.solve(problem(), configure(settings, certificate));
            if (result.status() != Status.SOLVED) {
                certificate.offerPoint(views(i -> DoubleBuffer.wrap(result.block(i))));
                certificate.offerMultiplier(DoubleBuffer.wrap(result.multiplier()));
            }
            WarmStart point = WarmStart.of(certificate.blocks(), result.multiplier())
                    .withBeta(result.warmStart().beta().orElseThrow());
            return new Parts(
                    data,
                    point,
                    result.status(),
                    result.iterations(),
                    certificate.best(),
                    radius / Math.sqrt(data.count()),
                    lambda,
                    Duration.ofNanos(System.nanoTime() - began),
                    result.threads(),
                    result.backend());
        }
    }

    /** The cycles do better than extrapolation, which would double the memory, so there is none. */
    private Settings configure(Settings settings, PursuitCertificate certificate) {
        Function<Iterate, List<DoubleBuffer>> point = iterate -> views(iterate::block);
        Consumer<PointParts> start = parts -> start(settings, parts);
        Settings plain = settings.withAcceleration(false);
        if (settings.adaptivePenalty() && radius < 1) {
            PenaltyCycles cycles = new PenaltyCycles(
                    certificate,
                    point,
                    usualBeta(),
                    lambda * Math.sqrt(data.count()),
                    blocks == 2 && settings.tau().isEmpty() && settings.s().isEmpty(),
                    settings);
            return ModelSettings.of(plain, start, cycles.first(), cycles);
        }
        GapRule rule = new GapRule(
                iterate -> {
                    certificate.offerPoint(point.apply(iterate));
                    certificate.offerMultiplier(iterate.multiplier());
                    return new Bounds(certificate.best().error(), 0, false);
                },
                settings.tolerance());
        return ModelSettings.of(plain, start, usualBeta(), rule);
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

    private void start(Settings settings, PointParts parts) {
        Optional<WarmStart> given = settings.warmStart();
        Require.that(
                given.stream().allMatch(warm -> warm.blockCount() / 2 == 1 && warm.multiplier().length == size),
                "the warm start is not from a robust PCA of a %d x %d matrix",
                data.rows,
                data.columns);
        if (radius >= 1) {
            // The optimum is 0, which only an exact answer meets to a relative tolerance.
            System.arraycopy(data.values, 0, parts.part(1), 0, size);
        } else if (given.isPresent()) {
            WarmStart warm = given.get();
            copy(warm.block(0), parts.part(0));
            copy(warm.block(warm.blockCount() - 1), parts.part(blocks - 1));
            if (blocks == 3 && warm.blockCount() == 3) {
                copy(warm.block(1), parts.part(1));
            }
            copy(warm.multiplier(), parts.part(blocks));
        }
    }

    private void copy(double[] block, double[] into) {
        System.arraycopy(Require.length("a block of the warm start", block, size), 0, into, 0, size);
    }

    /** The choice of Candes, Li, Ma and Wright. The sum is at least 1 unless the matrix is 0. */
    private double usualBeta() {
        return data.count()
                / (4 * Math.max(1, Arrays.stream(data.values).map(Math::abs).sum()));
    }
}
