package io.gsadmm.bench.method;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import org.apache.commons.math3.util.MathArrays;

/**
 * The general relaxed proximal point algorithm of Bai, Li and Li, with one sigma for all blocks. A reconstruction: see
 * docs/paper.md. It relaxes by gamma, so an iterate may leave its set.
 */
public final class GrPpa extends Scheme {
    private final double sigma;
    private final double s;
    private final double tau;
    private final double epsilon;
    private final double gamma;

    public GrPpa(double sigma, double s, double tau, double epsilon, double gamma) {
        this.sigma = Require.positive("sigma", sigma);
        this.s = Require.positive("s", s);
        this.tau = Require.positive("tau", tau);
        this.gamma = Require.positive("gamma", gamma);
        this.epsilon = Require.finite("epsilon", epsilon);
        Require.that(gamma < 2, "gamma < 2 fails: gamma is %s", gamma);
    }

    @Override
    void check(int m) {
        double cross = tau * Math.abs(epsilon);
        double bound = (1 + Math.max((m - 1) * cross, (m - 2) * tau * tau + cross)) / s;
        Require.that(sigma > bound, "sigma > %s fails for %d blocks: sigma is %s", bound, m, sigma);
    }

    @Override
    double multiplierScale() {
        return tau;
    }

    @Override
    void step(Splitting w) {
        double weight = sigma + (tau * tau - 1) / s;
        double[] r = w.residual();
        w.update(0, MathArrays.scale(tau, w.shiftedMultiplier((tau + epsilon) / s, r)), weight, gamma);
        // The first block's image has moved by gamma d. Both multiplier updates use tau r + (tau - epsilon) d.
        double[] moved = MathArrays.ebeSubtract(w.residual(), r);
        double[] direction = MathArrays.scale(tau, r);
        Vectors.addMultiple((tau - epsilon) / gamma, moved, direction, r.length);
        double[] pull = MathArrays.scale(tau, w.shiftedMultiplier(2 / s, direction));
        for (int i = 1; i < w.size(); i++) {
            w.update(i, pull, weight, gamma);
        }
        w.moveMultiplier(gamma / s, direction);
    }
}
