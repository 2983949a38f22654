package io.gsadmm.bench.method;

import io.gsadmm.internal.arguments.Require;

/** The splitting method of He, Tao and Yuan, with H = beta I. A reconstruction: see docs/paper.md. */
public final class Hty extends Scheme {
    private final double beta;
    private final double mu;

    public Hty(double beta, double mu) {
        this.beta = Require.positive("beta", beta);
        this.mu = Require.positive("mu", mu);
    }

    @Override
    void check(int m) {
        Require.that(mu > m - 1, "mu > m - 1 fails: mu is %s, and there are %d blocks", mu, m);
    }

    @Override
    void step(Splitting w) {
        w.update(0, 1, w.pull(beta), beta);
        w.update(1, w.size(), w.pull(beta), mu * beta);
        w.moveMultiplier(beta, w.residual());
    }
}
