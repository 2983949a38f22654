package io.gsadmm.bench.method;

import io.gsadmm.internal.arguments.Require;

/**
 * The twisted ADMM of Wang and Song, with M_i = sigma beta A_i'A_i. A reconstruction: see docs/paper.md. It relaxes by
 * a, so an iterate may leave its set.
 */
public final class TAdmm extends Scheme {
    private final double beta;
    private final double sigma;
    private final double a;

    public TAdmm(double beta, double sigma, double a) {
        this.beta = Require.positive("beta", beta);
        this.a = Require.positive("a", a);
        this.sigma = Require.finite("sigma", sigma);
        Require.that(a < 2, "a < 2 fails: a is %s", a);
    }

    @Override
    void check(int m) {
        Require.that(sigma >= m - 2, "sigma >= m - 2 fails: sigma is %s, and there are %d blocks", sigma, m);
    }

    @Override
    void step(Splitting w) {
        w.update(0, 1, w.pull(beta), beta);
        double[] r = w.residual();
        // The other blocks start from the predicted multiplier, lambda - beta r, so their pull has r twice.
        double[] pull = w.shiftedMultiplier(2 * beta, r);
        for (int i = 1; i < w.size(); i++) {
            w.update(i, pull, (1 + sigma) * beta, a);
        }
        w.moveMultiplier(a * beta, r);
    }
}
