package io.gsadmm.model.rpca;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.spectral.ThinSvd;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;

/**
 * Bounds on the optimum. Every Y that is 0 at the missing entries, with {@code |Y_ij| <= lambda} and spectral norm at
 * most 1, gives the lower bound {@code <Y, M> - radius |Y|_F}. The multiplier, clipped and scaled, is such a Y.
 */
final class PursuitCertificate implements AutoCloseable {
    private final Observed data;
    private final double lambda;
    private final double radius;
    private final ThinSvd svd;
    private final double[] work;

    /** What is known of one point, for the scaled matrix. The singular values are those of L, ascending. */
    record Findings(double objective, double gap, double residual, List<Double> singularValues) {
        /** The least tolerance at which the point is solved. */
        double error() {
            return Math.max(residual, gap == 0 ? 0 : gap / objective);
        }
    }

    PursuitCertificate(Observed data, double lambda, double radius, Workers workers) {
        this.data = data;
        this.lambda = lambda;
        this.radius = radius;
        svd = new ThinSvd(data.rows, data.columns, workers);
        work = new double[data.values.length];
    }

    /** Takes the blocks L, N if there is one, and S. */
    Findings examine(List<DoubleBuffer> blocks, DoubleBuffer multiplier) {
        blocks.get(0).get(0, work);
        double[] singularValues = svd.singularValues(work);
        DoubleBuffer s = blocks.get(blocks.size() - 1);
        DoubleBuffer noise = blocks.size() == 3 ? blocks.get(1) : null;
        double outliers = 0;
        double squares = 0;
        for (int k = 0; k < work.length; k++) {
            if (!data.missing.get(k)) {
                double rest = data.values[k] - work[k] - (noise == null ? 0 : noise.get(k));
                outliers += Math.abs(rest);
                squares += (rest - s.get(k)) * (rest - s.get(k));
            }
        }
        double objective = Vectors.sum(singularValues) + lambda * outliers;
        return new Findings(
                objective,
                Math.max(0, objective - lowerBound(multiplier)),
                Math.sqrt(squares),
                Arrays.stream(singularValues).boxed().toList());
    }

    private double lowerBound(DoubleBuffer multiplier) {
        for (int k = 0; k < work.length; k++) {
            work[k] = Math.max(-lambda, Math.min(lambda, multiplier.get(k)));
        }
        data.mask(work);
        double value = Vectors.dot(work, data.values, work.length) - radius * Vectors.norm(work);
        return Math.max(0, value) / Math.max(1, svd.spectralNorm(work));
    }

    @Override
    public void close() {
        svd.close();
    }
}
