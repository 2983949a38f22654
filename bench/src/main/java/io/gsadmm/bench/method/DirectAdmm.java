package io.gsadmm.bench.method;

import io.gsadmm.internal.arguments.Require;

/** The direct Gauss-Seidel extension of ADMM: one block after another. With three or more it can diverge. */
public final class DirectAdmm extends Scheme {
    private final double beta;

    public DirectAdmm(double beta) {
        this.beta = Require.positive("beta", beta);
    }

    @Override
    void step(Splitting w) {
        for (int i = 0; i < w.size(); i++) {
            w.update(i, i + 1, w.pull(beta), beta);
        }
        w.moveMultiplier(beta, w.residual());
    }
}
