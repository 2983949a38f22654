package io.gsadmm.bench.paper;

import io.gsadmm.Backend;
import io.gsadmm.Block;
import io.gsadmm.Problem;
import io.gsadmm.WarmStart;
import io.gsadmm.bench.method.Method;
import io.gsadmm.function.Functions;
import io.gsadmm.internal.algebra.spectral.EigenWorkspace;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.internal.function.SpectralFunction;
import io.gsadmm.linear.LinearMap;
import io.gsadmm.model.graphical.Grouping;
import io.gsadmm.serial.SerialSolver;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The paper's latent graphical lasso on one covariance, unscaled, with exact subproblems on packed matrices. */
final class Instance {
    static final int MOST_ITERATIONS = 1000;
    private static final double NU = 0.005;
    private static final double MU = 0.05;

    private final int n;
    private final Backend backend;
    private final double[] covariance;
    private final double[] weights;
    private final double[] traceWeights;

    /** The starting point (x I, s I, l I) with a zero multiplier. */
    record Start(int x, int s, int l) {
        static final Start USUAL = new Start(1, 2, 1);
    }

    Instance(double[][] covariance, Backend backend) {
        this.n = covariance.length;
        this.backend = backend;
        this.covariance = Packed.of(n, (i, j) -> covariance[i][j]);
        weights = Packed.of(n, (i, j) -> NU);
        traceWeights = Packed.diagonal(n, i -> MU);
    }

    /** The instance of the paper's tables. */
    static Instance published(Backend backend) {
        return new Instance(PaperData.covariance(100, 0), backend);
    }

    /** Runs a method on the calling thread until {@code goOn} says no, or to the paper's limit on iterations. */
    void run(Method method, Grouping grouping, Start start, Predicate<LatentPoint> goOn) {
        boolean lowRankSecond = grouping == Grouping.XL_S;
        List<double[]> first = List.of(multiple(start.x), multiple(start.s), multiple(start.l));
        WarmStart point = WarmStart.of(reorder(first, lowRankSecond), multiple(0));
        try (EigenWorkspace workspace = new EigenWorkspace.Kind(backend, n).get()) {
            LatentPoint[] last = {new LatentPoint(this, workspace, 0, first, first)};
            method.run(problem(grouping), point, SerialSolver.create(backend), step -> {
                last[0] = last[0].followedBy(reorder(step.blocks(), lowRankSecond));
                return goOn.test(last[0]) && step.iteration() < MOST_ITERATIONS;
            });
        }
    }

    /** F*, which the paper takes from the last of 1000 iterations of variant I. */
    double optimum() {
        double[] objective = new double[1];
        run(Variant.I.asPrinted(0.05, 0.8, 1.17), Variant.I.grouping(), Start.USUAL, point -> {
            if (point.iteration() == MOST_ITERATIONS) {
                objective[0] = point.objective();
            }
            return true;
        });
        return objective[0];
    }

    int order() {
        return n;
    }

    /**
     * F without the log-determinant. The tables ask for F to 4 units in the last place, so the sum is compensated, as
     * that of a stream is.
     */
    double linearTerms(double[] x, double[] s, double[] l) {
        return IntStream.range(0, x.length)
                .mapToDouble(k -> covariance[k] * x[k] + weights[k] * Math.abs(s[k]) + traceWeights[k] * l[k])
                .sum();
    }

    private Problem problem(Grouping grouping) {
        LinearMap identity = LinearMap.identity(covariance.length);
        Block x = Block.of(SpectralFunction.negativeLogDet(n, covariance), identity);
        Block s = Block.of(Functions.l1(weights), identity.negate());
        Block l = Block.of(SpectralFunction.psdCone(n, traceWeights), identity);
        Problem.Builder builder = Problem.builder(covariance.length).x(x);
        return switch (grouping) {
            case XS_L -> builder.x(s).y(l).build();
            case X_SL -> builder.y(s).y(l).build();
            case XL_S -> builder.x(l).y(s).build();
        };
    }

    private double[] multiple(double ofIdentity) {
        return Packed.diagonal(n, i -> ofIdentity);
    }

    private static List<double[]> reorder(List<double[]> blocks, boolean swapLastTwo) {
        return swapLastTwo ? Arrays.asList(blocks.get(0), blocks.get(2), blocks.get(1)) : blocks;
    }
}
