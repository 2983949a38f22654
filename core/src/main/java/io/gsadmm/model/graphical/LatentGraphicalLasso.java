package io.gsadmm.model.graphical;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Workers;
import io.gsadmm.internal.arguments.Require;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The latent graphical lasso of Chandrasekaran, Parrilo and Willsky: a sparse network S among the measured variables,
 * with the effect L of a few hidden factors taken out.
 *
 * <pre>{@code
 * minimise  <S - L, C> - logdet(S - L) + nu sum_ij W_ij |S_ij| + mu trace(L),   L positive semidefinite
 * }</pre>
 *
 * <p>A fit is solved when its duality gap is at most the tolerance times the number of variables. The model is
 * immutable: each setter returns a changed copy.
 */
public final class LatentGraphicalLasso {
    private final double[][] covariance;
    private final EdgePenalty penalty;
    private final double mu;
    private final Grouping grouping;

    LatentGraphicalLasso(double[][] covariance, EdgePenalty penalty, double mu, Grouping grouping) {
        this.covariance = covariance;
        this.penalty = penalty;
        this.mu = mu;
        this.grouping = grouping;
    }

    /**
     * Starts a model from a covariance or correlation matrix. An asymmetry from rounding is averaged out.
     *
     * @param covariance the matrix C, which is copied
     * @return a model that still needs {@link #nu} and {@link #mu}
     * @throws IllegalArgumentException if the matrix is empty, ragged, not finite or not symmetric
     */
    public static LatentGraphicalLasso of(double[][] covariance) {
        return new LatentGraphicalLasso(
                Covariances.symmetric("covariance", covariance), EdgePenalty.UNSET, Double.NaN, Grouping.XL_S);
    }

    /**
     * Starts a model from a covariance or correlation matrix.
     *
     * @param covariance the matrix C, which is copied
     * @return a model that still needs {@link #nu} and {@link #mu}
     */
    public static LatentGraphicalLasso of(RealMatrix covariance) {
        return of(covariance.getData());
    }

    /**
     * Starts a model from observations.
     *
     * @param samples one observation a row
     * @param scale whether C is their correlation or their covariance
     * @return a model that still needs {@link #nu} and {@link #mu}
     */
    public static LatentGraphicalLasso ofSamples(double[][] samples, Scale scale) {
        return of(Covariances.ofSamples(samples, scale));
    }

    /**
     * Starts a model from observations, and computes C on a solver's threads and back end.
     *
     * @param samples one observation a row
     * @param scale whether C is their correlation or their covariance
     * @param workers the solver; C does not depend on its number of threads
     * @return a model that still needs {@link #nu} and {@link #mu}
     */
    public static LatentGraphicalLasso ofSamples(double[][] samples, Scale scale, Workers workers) {
        return new LatentGraphicalLasso(
                Covariances.complete(samples, scale, Variables.UNNAMED, workers),
                EdgePenalty.UNSET,
                Double.NaN,
                Grouping.XL_S);
    }

    /**
     * Sets the penalty on edges.
     *
     * @param nu not negative; a larger one leaves fewer edges
     * @return the changed copy
     */
    public LatentGraphicalLasso nu(double nu) {
        return new LatentGraphicalLasso(covariance, penalty.withNu(nu), mu, grouping);
    }

    /**
     * Sets the penalty on hidden factors.
     *
     * @param mu positive; a larger one leaves fewer factors
     * @return the changed copy
     */
    public LatentGraphicalLasso mu(double mu) {
        return new LatentGraphicalLasso(covariance, penalty, Require.positive("mu", mu), grouping);
    }

    /**
     * Switches the penalty on the diagonal of S.
     *
     * @param penalizeDiagonal by default true, as in the paper; false sets every W_ii to 0
     * @return the changed copy
     */
    public LatentGraphicalLasso penalizeDiagonal(boolean penalizeDiagonal) {
        return new LatentGraphicalLasso(covariance, penalty.withDiagonal(penalizeDiagonal), mu, grouping);
    }

    /**
     * Sets a weight for each entry of S.
     *
     * @param weights the symmetric W, with no negative entry, which is copied; by default all ones
     * @return the changed copy
     */
    public LatentGraphicalLasso weights(double[][] weights) {
        return new LatentGraphicalLasso(covariance, penalty.withWeights(weights, covariance.length), mu, grouping);
    }

    /**
     * Names the variables in error messages and in the diagnosis.
     *
     * @param names one for each variable; by default they are called by their index, from 0
     * @return the changed copy
     */
    public LatentGraphicalLasso names(List<String> names) {
        return new LatentGraphicalLasso(
                covariance, penalty.withVariables(Variables.named(names, covariance.length)), mu, grouping);
    }

    /**
     * Sets which blocks are updated together.
     *
     * @param grouping by default {@link Grouping#XL_S}
     * @return the changed copy
     */
    public LatentGraphicalLasso grouping(Grouping grouping) {
        return new LatentGraphicalLasso(covariance, penalty, mu, Objects.requireNonNull(grouping));
    }

    /**
     * Fits the model with default settings.
     *
     * @param solver the solver
     * @return the fit
     */
    public GraphicalFit fit(Solver solver) {
        return fit(solver, Settings.defaults());
    }

    /**
     * Fits the model. A warm start is that of an earlier fit with as many variables, whatever its penalties and
     * grouping. Without one, and with scaling off, the start is the paper's: (X, S, L) = (I, 2I, I).
     *
     * @param solver the solver
     * @param settings the settings; a listener sees the residuals of the scaled problem
     * @return the fit
     * @throws IllegalArgumentException if a penalty is not set, a variable has no variance and no penalty on its
     *     diagonal entry, or the problem cannot fit in memory
     */
    public GraphicalFit fit(Solver solver, Settings settings) {
        Require.that(!Double.isNaN(mu), "mu is not set");
        penalty.requireUsableWith(covariance);
        return new LatentSolve(covariance, penalty, mu, grouping, solver, settings).run();
    }
}
