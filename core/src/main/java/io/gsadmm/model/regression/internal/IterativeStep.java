package io.gsadmm.model.regression.internal;

import io.gsadmm.internal.algebra.Vectors;
import java.util.Arrays;

/** A shard's step by Newton's method with conjugate gradients, which needs only products with its rows. */
final class IterativeStep implements ShardStep {
    /** An unfinished step is taken up by the next, and the solver's limits are looked at in between. */
    private static final int MOST_NEWTON_STEPS = 20;

    private static final int MOST_PRODUCTS = 200;
    private static final int MOST_HALVINGS = 40;
    private static final double ROUNDING = 1e-14;

    private final RowLoss loss;

    IterativeStep(RowLoss loss) {
        this.loss = loss;
    }

    @Override
    public double[] take(double[] target, double weight, double[] memory) {
        double[] x = Arrays.copyOf(memory, target.length);
        double[] descent = descent(x, target, weight);
        double norm = Vectors.norm(descent);
        double enough = Math.max(FORCING * norm, ROUNDING * weight * Vectors.norm(target));
        for (int k = 0; k < MOST_NEWTON_STEPS && norm > enough; k++) {
            double[] direction = solve(loss.curvatures(x), weight, descent, enough / 2);
            double[] origin = x;
            for (int halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
                x = origin.clone();
                Vectors.addMultiple(Math.scalb(1.0, -halvings), direction, x, x.length);
                if (!loss.units().logistic()) {
                    return x;
                }
                descent = descent(x, target, weight);
                if (Vectors.norm(descent) <= norm / 2 || Vectors.dot(descent, direction, x.length) >= 0) {
                    break;
                }
            }
            norm = Vectors.norm(descent);
        }
        return x;
    }

    private double[] descent(double[] x, double[] target, double weight) {
        double[] descent = loss.rows().combine(loss.descents(loss.rows().scores(x)));
        for (int j = 0; j < x.length; j++) {
            descent[j] += weight * (target[j] - x[j]);
        }
        return descent;
    }

    /** Solves (H + weight I) x = b to a residual of this length. Standardised columns need no preconditioner. */
    private double[] solve(double[] curvatures, double weight, double[] b, double enough) {
        int n = b.length;
        double[] x = new double[n];
        double[] residual = b.clone();
        double[] direction = b.clone();
        double squares = Vectors.dot(b, b, n);
        for (int k = 0; k < MOST_PRODUCTS && squares > enough * enough; k++) {
            double[] product = loss.hessianTimes(curvatures, direction);
            Vectors.addMultiple(weight, direction, product, n);
            double length = squares / Vectors.dot(direction, product, n);
            Vectors.addMultiple(length, direction, x, n);
            Vectors.addMultiple(-length, product, residual, n);
            double before = squares;
            squares = Vectors.dot(residual, residual, n);
            for (int j = 0; j < n; j++) {
                direction[j] = residual[j] + squares / before * direction[j];
            }
        }
        return x;
    }
}
