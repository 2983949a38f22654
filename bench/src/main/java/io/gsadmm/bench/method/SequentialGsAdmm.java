package io.gsadmm.bench.method;

import io.gsadmm.internal.arguments.Require;

/**
 * GS-ADMM with the blocks of a group updated one after another, which is what reproduces the paper's tables. The
 * theorem does not cover it, and it can diverge with legal parameters.
 */
public final class SequentialGsAdmm extends Scheme {
    private final double beta;
    private final double tau;
    private final double s;
    private final double sigma1;
    private final double sigma2;

    public SequentialGsAdmm(double beta, double tau, double s, double sigma1, double sigma2) {
        this.beta = Require.positive("beta", beta);
        this.tau = Require.finite("tau", tau);
        this.s = Require.finite("s", s);
        this.sigma1 = Require.finite("sigma1", sigma1);
        this.sigma2 = Require.finite("sigma2", sigma2);
    }

    @Override
    void step(Splitting w) {
        sweep(w, 0, w.p(), sigma1, tau);
        sweep(w, w.p(), w.size(), sigma2, s);
    }

    private void sweep(Splitting w, int from, int to, double sigma, double stepSize) {
        for (int i = from; i < to; i++) {
            w.update(i, i + 1, w.pull(beta), (1 + sigma) * beta);
        }
        w.moveMultiplier(stepSize * beta, w.residual());
    }
}
