package io.gsadmm.model.rpca;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.spectral.ThinSvd;
import io.gsadmm.internal.tasks.Stripes;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The best bounds on the optimum so far, which may come from different iterates. Every Y that is 0 at the missing
 * entries, with {@code |Y_ij| <= lambda} and spectral norm at most 1, gives the lower bound {@code <Y, M> - radius
 * |Y|_F}. A multiplier is made such a Y by a few alternating projections, and then scaled.
 */
final class PursuitCertificate implements AutoCloseable {
    private static final int PROJECTIONS = 3;

    /** Each projection on the spectral ball overshoots by this factor, since the clipping undoes part of it. */
    private static final double OVERSHOOT = 1.8;

    private final Observed data;
    private final double lambda;
    private final double radius;
    private final double tolerance;
    private final Workers workers;
    private final ThinSvd svd;
    private final double[] work;
    private final List<double[]> blocks = new ArrayList<>();
    private Findings best = new Findings(Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY, List.of());

    /** What is known of one point, for the scaled matrix. The singular values are those of L, ascending. */
    record Findings(double objective, double lower, double residual, List<Double> singularValues) {
        double gap() {
            return Math.max(0, objective - lower);
        }

        /** The least tolerance at which the point is solved. */
        double error() {
            return Math.max(residual, gap() == 0 ? 0 : 1 - lower / objective);
        }
    }

    PursuitCertificate(Observed data, double lambda, double radius, double tolerance, Workers workers) {
        this.data = data;
        this.lambda = lambda;
        this.radius = radius;
        this.tolerance = tolerance;
        this.workers = workers;
        svd = new ThinSvd(data.rows, data.columns, workers);
        work = new double[data.values.length];
    }

    Findings best() {
        return best;
    }

    /** The blocks that {@link #best} is about, not copied. */
    List<double[]> blocks() {
        return blocks;
    }

    /** Takes the blocks L, N if there is one, and S, and keeps them if they are the best yet. */
    void offerPoint(List<DoubleBuffer> point) {
        point.get(0).get(0, work);
        double[] singularValues = svd.singularValues(work);
        DoubleBuffer s = point.get(point.size() - 1);
        double outliers = Stripes.sum(workers, work.length, (from, to) -> leaveRest(point, from, to));
        double residual = Math.sqrt(Stripes.sum(workers, work.length, (from, to) -> {
            double sum = 0;
            for (int k = from; k < to; k++) {
                sum += data.missing.get(k) ? 0 : (work[k] - s.get(k)) * (work[k] - s.get(k));
            }
            return sum;
        }));
        double objective = Vectors.sum(singularValues) + lambda * outliers;
        if (blocks.isEmpty()
                || (best.residual <= tolerance
                        ? residual <= tolerance && objective < best.objective
                        : residual < best.residual)) {
            best = new Findings(
                    objective,
                    best.lower,
                    residual,
                    Arrays.stream(singularValues).boxed().toList());
            for (int i = 0; i < point.size(); i++) {
                if (blocks.size() == i) {
                    blocks.add(new double[work.length]);
                }
                point.get(i).get(0, blocks.get(i));
            }
        }
    }

    /** Turns L into M - L - N, and returns the sum of its sizes where M is known. */
    private double leaveRest(List<DoubleBuffer> point, int from, int to) {
        DoubleBuffer noise = point.size() == 3 ? point.get(1) : null;
        double sum = 0;
        for (int k = from; k < to; k++) {
            work[k] = data.missing.get(k) ? 0 : data.values[k] - work[k] - (noise == null ? 0 : noise.get(k));
            sum += Math.abs(work[k]);
        }
        return sum;
    }

    /** Raises the lower bound, if this multiplier can. */
    void offerMultiplier(DoubleBuffer multiplier) {
        multiplier.get(0, work);
        clip();
        for (int k = 0; k < PROJECTIONS; k++) {
            svd.cut(work, 1, OVERSHOOT);
            clip();
        }
        double value = Stripes.sum(workers, work.length, (from, to) -> Vectors.dot(work, data.values, from, to))
                - (radius > 0 ? radius * Vectors.norm(work) : 0);
        double lower = value / Math.max(1, svd.spectralNorm(work));
        best = lower > best.lower ? new Findings(best.objective, lower, best.residual, best.singularValues) : best;
    }

    private void clip() {
        Stripes.forEach(workers, work.length, (from, to) -> {
            for (int k = from; k < to; k++) {
                work[k] = Math.max(-lambda, Math.min(lambda, work[k]));
            }
        });
        data.mask(work);
    }

    @Override
    public void close() {
        svd.close();
    }
}
