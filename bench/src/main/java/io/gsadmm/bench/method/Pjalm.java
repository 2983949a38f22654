package io.gsadmm.bench.method;

import io.gsadmm.internal.arguments.Require;

/** The proximal Jacobian augmented Lagrangian method of He, Xu and Yuan. A reconstruction: see docs/paper.md. */
public final class Pjalm extends Scheme {
    private final double beta;
    private final double sigma;

    public Pjalm(double beta, double sigma) {
        this.beta = Require.positive("beta", beta);
        this.sigma = Require.finite("sigma", sigma);
    }

    @Override
    void check(int m) {
        Require.that(sigma >= m - 1, "sigma >= m - 1 fails: sigma is %s, and there are %d blocks", sigma, m);
    }

    @Override
    void step(Splitting w) {
        w.update(0, w.size(), w.pull(beta), (1 + sigma) * beta);
        w.moveMultiplier(beta, w.residual());
    }
}
