package io.gsadmm.bench.workload;

import io.gsadmm.Status;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.model.graphical.GraphicalFit;
import io.gsadmm.model.graphical.LatentGraphicalLasso;
import io.gsadmm.model.graphical.Scale;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The flagship, on samples of a chain of variables that all follow a few hidden factors. */
public final class Latent {
    /** The orders that the report takes, the largest first. */
    public static final List<Integer> ORDERS = List.of(3000, 2000, 1500, 1000);

    /** The heap that a solve takes, for each entry of the covariance. */
    private static final int BYTES = 170;

    private static final int FACTORS = 10;
    private static final double LINK = 0.5;

    static final String DESCRIPTION = "The covariance and the latent graphical lasso of a chain with " + FACTORS
            + " hidden factors: three blocks, and a finish that threads share.";

    private Latent() {}

    /** The largest order at which a heap holds so many solves at once, or else the smallest. */
    public static int order(int solves, long heapBytes) {
        return ORDERS.stream()
                .filter(n -> (double) BYTES * n * n * solves <= heapBytes)
                .findFirst()
                .orElse(ORDERS.get(ORDERS.size() - 1));
    }

    /** The same data on every call, with twice as many samples as variables. */
    public static Job job(int order) {
        Draws draws = new Draws(4);
        double[][] loadings = new double[FACTORS][];
        Arrays.setAll(loadings, k -> draws.vector(order, 0.3));
        double[][] samples = new double[2 * order][];
        for (int i = 0; i < samples.length; i++) {
            double[] sample = draws.vector(order, 1);
            for (int j = 1; j < order; j++) {
                sample[j] += LINK * sample[j - 1];
            }
            double[] factors = draws.vector(FACTORS, 1);
            IntStream.range(0, FACTORS).forEach(k -> Vectors.addMultiple(factors[k], loadings[k], sample, order));
            samples[i] = sample;
        }
        return (solver, settings) -> {
            GraphicalFit fit = LatentGraphicalLasso.ofSamples(samples, Scale.CORRELATION, solver)
                    .nu(0.06)
                    .mu(3)
                    .fit(solver, settings.withFinish(true));
            return () -> {
                if (fit.status() != Status.SOLVED || fit.rank() != FACTORS) {
                    throw new IllegalStateException("wrong answer: " + fit.status() + " with rank " + fit.rank());
                }
            };
        };
    }
}
