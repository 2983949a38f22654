package io.gsadmm.model.graphical.internal;

import io.gsadmm.ConvexFunction;
import io.gsadmm.Settings;
import io.gsadmm.SolveContext;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.internal.function.SpectralFunction;
import io.gsadmm.model.graphical.internal.tracking.TrackedLogDet;
import io.gsadmm.model.graphical.internal.tracking.TrackedLowRank;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * The two blocks of a graphical model whose proxes are functions of a matrix. With acceleration on they are inexact,
 * and reuse one call's eigenvectors in the next; with it off, every call is a whole decomposition in double precision.
 */
public final class GraphicalBlocks {
    /** Below this order a decomposition takes less than the bookkeeping that would save it. */
    private static final int LEAST_TRACKED = 40;

    private GraphicalBlocks() {}

    /** {@code <C, X> - logdet X}. */
    public static ConvexFunction precision(Standardised data, Settings settings) {
        return choose(
                data,
                settings,
                SpectralFunction.negativeLogDet(data.n, data.c),
                context -> new TrackedLogDet(data.n, data.c, settings, context));
    }

    /** The weighted trace of a positive semidefinite L. */
    public static ConvexFunction lowRank(Standardised data, Settings settings) {
        return lowRank(data, settings, () -> new double[0][]);
    }

    /** The same, for a solve that starts from an L whose range these columns span. */
    public static ConvexFunction lowRank(Standardised data, Settings settings, Supplier<double[][]> seed) {
        // The inverse of S - L is near C, so this is its root mean square eigenvalue.
        double sensitivity = Vectors.norm(data.c) / Math.sqrt(data.n);
        return choose(
                data,
                settings,
                SpectralFunction.psdCone(data.n, Packed.diagonal(data.n, i -> data.mu[i])),
                context -> new TrackedLowRank(data.mu, sensitivity, settings.tolerance(), seed, context));
    }

    private static ConvexFunction choose(
            Standardised data,
            Settings settings,
            ConvexFunction exact,
            Function<SolveContext, ConvexFunction> tracked) {
        if (!settings.acceleration() || data.n < LEAST_TRACKED) {
            return exact;
        }
        return new ConvexFunction() {
            @Override
            public double value(double[] x) {
                return exact.value(x);
            }

            @Override
            public void prox(double[] v, double step, double[] out) {
                exact.prox(v, step, out);
            }

            @Override
            public ConvexFunction bind(SolveContext context) {
                return tracked.apply(context);
            }
        };
    }
}
