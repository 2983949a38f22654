package io.gsadmm.bench.workload;

import io.gsadmm.Status;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.model.graphical.GraphicalFit;
import io.gsadmm.model.graphical.LatentGraphicalLasso;
import io.gsadmm.model.graphical.Scale;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The flagship, on samples of a chain of variables that all follow a few hidden factors. */
public final class Latent {
    static final int ORDER = 1500;
    private static final int FACTORS = 10;
    private static final double LINK = 0.5;

    static final String DESCRIPTION = "The latent graphical lasso on " + ORDER + " variables in a chain, with "
            + FACTORS + " hidden factors. It has three blocks, and a finish that threads share.";

    private Latent() {}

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
        LatentGraphicalLasso model = LatentGraphicalLasso.ofSamples(samples, Scale.CORRELATION)
                .nu(0.06)
                .mu(3);
        return (solver, settings) -> {
            GraphicalFit fit = model.fit(solver, settings.withFinish(true));
            return () -> {
                if (fit.status() != Status.SOLVED || fit.rank() != FACTORS) {
                    throw new IllegalStateException("wrong answer: " + fit.status() + " with rank " + fit.rank());
                }
            };
        };
    }
}
