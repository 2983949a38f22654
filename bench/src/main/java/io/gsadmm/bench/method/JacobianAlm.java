package io.gsadmm.bench.method;

import io.gsadmm.internal.arguments.Require;

/** The full Jacobian splitting of the augmented Lagrangian method. It can diverge even with two blocks. */
public final class JacobianAlm extends Scheme {
    private final double beta;

    public JacobianAlm(double beta) {
        this.beta = Require.positive("beta", beta);
    }

    @Override
    void step(Splitting w) {
        w.update(0, w.size(), w.pull(beta), beta);
        w.moveMultiplier(beta, w.residual());
    }
}
