package io.gsadmm.model.graphical.internal;

import io.gsadmm.internal.algebra.spectral.Packed;
import java.util.List;

/**
 * A joint graphical lasso in the user's units. With one covariance and no hidden factors it is the plain graphical
 * lasso.
 *
 * @param covariances one for each data set
 * @param weights the l1 weight of each entry of S
 * @param gamma the weight of the coupling
 * @param fused whether the coupling is the total variation across the data sets, not the 2-norm
 * @param mu the trace weight; infinite for a model without hidden factors
 */
public record JointModel(List<double[][]> covariances, Packed.Entries weights, double gamma, boolean fused, double mu) {
    public static JointModel plain(double[][] covariance, Packed.Entries weights) {
        return new JointModel(List.<double[][]>of(covariance), weights, 0, false, Double.POSITIVE_INFINITY);
    }

    public int n() {
        return covariances.get(0).length;
    }

    public int sets() {
        return covariances.size();
    }

    public boolean latent() {
        return Double.isFinite(mu);
    }

    /** The variance that the optimum gives to a variable. */
    public double fittedVariance(int set, int i) {
        return covariances.get(set)[i][i] + weights.at(i, i);
    }
}
