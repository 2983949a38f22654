package io.gsadmm.model.graphical;

import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.internal.arguments.Require;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The l1 weights nu W_ij on the entries of S, and what messages call the variables. Immutable. */
final class EdgePenalty implements Packed.Entries {
    static final EdgePenalty UNSET = new EdgePenalty(Double.NaN, true, null, Variables.UNNAMED);

    private final double nu;
    private final boolean diagonal;
    private final double @Nullable [][] weights;
    private final Variables variables;

    private EdgePenalty(double nu, boolean diagonal, double @Nullable [][] weights, Variables variables) {
        this.nu = nu;
        this.diagonal = diagonal;
        this.weights = weights;
        this.variables = variables;
    }

    EdgePenalty withNu(double value) {
        return new EdgePenalty(Require.nonNegative("nu", value), diagonal, weights, variables);
    }

    EdgePenalty withDiagonal(boolean penalized) {
        return new EdgePenalty(nu, penalized, weights, variables);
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
        return new EdgePenalty(nu, diagonal, copy, variables);
    }

    EdgePenalty withVariables(Variables value) {
        return new EdgePenalty(nu, diagonal, weights, value);
    }

    double nu() {
        return nu;
    }

    Variables variables() {
        return variables;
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
        Covariances.requireVariances(covariance, Scale.COVARIANCE, variables);
        List<Integer> free = IntStream.range(0, covariance.length)
                .filter(i -> covariance[i][i] + at(i, i) == 0)
                .boxed()
                .toList();
        Require.that(
                free.isEmpty(),
                "the precision of a constant has no bound unless its diagonal entry is penalised: leave out %s, or"
                        + " penalise the diagonal",
                variables.list(free));
    }
}
