package io.gsadmm.model.graphical;

import io.gsadmm.internal.spectral.Packed;
import io.gsadmm.internal.util.Require;
import org.jspecify.annotations.Nullable;

/** The l1 weights nu W_ij on the entries of S. Immutable. */
final class EdgePenalty implements Packed.Entries {
    static final EdgePenalty UNSET = new EdgePenalty(Double.NaN, true, null);

    private final double nu;
    private final boolean diagonal;
    private final double @Nullable [][] weights;

    private EdgePenalty(double nu, boolean diagonal, double @Nullable [][] weights) {
        this.nu = nu;
        this.diagonal = diagonal;
        this.weights = weights;
    }

    EdgePenalty withNu(double value) {
        return new EdgePenalty(Require.nonNegative("nu", value), diagonal, weights);
    }

    EdgePenalty withDiagonal(boolean penalized) {
        return new EdgePenalty(nu, penalized, weights);
    }

    EdgePenalty withWeights(double[][] values, int n) {
        double[][] copy = Covariances.symmetric("weights", values);
        Require.that(copy.length == n, "weights must be %d x %d, but is %d x %d", n, n, copy.length, copy.length);
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                if (copy[i][j] < 0) {
                    throw Require.refusal("weights[%d][%d] must not be negative, but is %s", i, j, copy[i][j]);
                }
            }
        }
        return new EdgePenalty(nu, diagonal, copy);
    }

    @Override
    public double at(int i, int j) {
        if (i == j && !diagonal) {
            return 0;
        }
        return weights == null ? nu : nu * weights[j][i];
    }

    void requireUsableWith(double[][] covariance) {
        Require.that(!Double.isNaN(nu), "nu is not set");
        for (int i = 0; i < covariance.length; i++) {
            Require.that(
                    covariance[i][i] >= 0 && covariance[i][i] + at(i, i) > 0,
                    "variable %d has variance %s and diagonal penalty %s, so its precision has no bound",
                    i,
                    covariance[i][i],
                    at(i, i));
        }
    }
}
