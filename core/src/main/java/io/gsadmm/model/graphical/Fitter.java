package io.gsadmm.model.graphical;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Fits the model that some penalties imply to covariances that have been checked. One network has no coupling. */
record Fitter(boolean penalizeDiagonal, @Nullable Coupling coupling, Variables variables) implements Serializable {
    EdgePenalty penalty(double nu) {
        return EdgePenalty.UNSET
                .withDiagonal(penalizeDiagonal)
                .withVariables(variables)
                .withNu(nu);
    }

    /** One network for each data set. */
    List<GraphicalFit> fit(List<double[][]> covariances, Penalties at, Solver solver, Settings settings) {
        EdgePenalty penalty = penalty(at.nu());
        boolean latent = !Double.isNaN(at.mu());
        if (coupling != null) {
            double mu = latent ? at.mu() : Double.POSITIVE_INFINITY;
            return new JointGraphicalLasso(covariances, penalty, at.gamma(), coupling, mu)
                    .fit(solver, settings)
                    .networks();
        }
        double[][] c = covariances.get(0);
        return List.of(
                latent
                        ? new LatentGraphicalLasso(c, penalty, at.mu(), Grouping.XL_S).fit(solver, settings)
                        : new GraphicalLasso(c, penalty).fit(solver, settings));
    }
}
