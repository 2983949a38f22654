package io.gsadmm.model.graphical.internal;

import io.gsadmm.ConvexFunction;
import io.gsadmm.SolveContext;
import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.function.TotalVariation;
import io.gsadmm.internal.tasks.Stripes;
import java.util.Arrays;

/**
 * The sum over entries e of {@code w[e] |s_e|_1 + g[e] coupling(s_e)}, where s_e holds that entry of each of K matrices
 * that lie one after another. The coupling is the 2-norm or the total variation.
 */
final class CoupledPenalty implements ConvexFunction {
    private static final ConvexFunction VARIATION = new TotalVariation(1);

    private final double[] w;
    private final double[] g;
    private final JointModel model;
    private final Workers workers;
    private final int width;

    CoupledPenalty(double[] w, double[] g, JointModel model, Workers workers) {
        this.w = w;
        this.g = g;
        this.model = model;
        this.workers = workers;
        width = Math.max(1, Stripes.WORK / (4 * model.sets()));
    }

    /** The prox of one entry's terms. The l1 norm's comes after the variation's, but before the 2-norm's. */
    static void shrink(double[] v, double l1, double coupling, boolean fused, double[] out) {
        if (largest(v) <= l1) {
            Arrays.fill(out, 0);
        } else if (fused) {
            VARIATION.prox(v, coupling, out);
            threshold(out, l1, out);
        } else {
            threshold(v, l1, out);
            double norm = Vectors.norm(out);
            for (int k = 0; k < out.length && coupling > 0; k++) {
                out[k] = norm > coupling ? out[k] * (1 - coupling / norm) : 0;
            }
        }
    }

    static double largest(double[] v) {
        double largest = 0;
        for (double value : v) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    private static void threshold(double[] v, double level, double[] out) {
        for (int k = 0; k < v.length; k++) {
            out[k] = v[k] - Math.max(-level, Math.min(level, v[k]));
        }
    }

    @Override
    public ConvexFunction bind(SolveContext context) {
        return new CoupledPenalty(w, g, model, context);
    }

    @Override
    public double value(double[] x) {
        return Stripes.sum(workers, w.length, width, (from, to) -> {
            double[] entry = new double[model.sets()];
            double sum = 0;
            for (int e = from; e < to; e++) {
                for (double value : gather(x, e, entry)) {
                    sum += w[e] * Math.abs(value);
                }
                sum += g[e] * (model.fused() ? VARIATION.value(entry) : Vectors.norm(entry));
            }
            return sum;
        });
    }

    @Override
    public void prox(double[] v, double step, double[] out) {
        Stripes.forEach(workers, w.length, width, (from, to) -> {
            double[] entry = new double[model.sets()];
            double[] shrunk = new double[model.sets()];
            for (int e = from; e < to; e++) {
                shrink(gather(v, e, entry), step * w[e], step * g[e], model.fused(), shrunk);
                for (int k = 0; k < shrunk.length; k++) {
                    out[k * w.length + e] = shrunk[k];
                }
            }
        });
    }

    private double[] gather(double[] x, int e, double[] entry) {
        for (int k = 0; k < entry.length; k++) {
            entry[k] = x[k * w.length + e];
        }
        return entry;
    }
}
