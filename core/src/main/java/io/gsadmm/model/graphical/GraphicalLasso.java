package io.gsadmm.model.graphical;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Workers;
import io.gsadmm.model.graphical.internal.JointModel;
import java.util.List;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * The graphical lasso: a sparse precision matrix S, with no hidden factors.
 *
 * <pre>{@code
 * minimise  <S, C> - logdet S + nu sum_ij W_ij |S_ij|
 * }</pre>
 *
 * <p>Sets of variables between which every {@code |C_ij|} is within its penalty are solved apart, which is exact. A fit
 * is solved when its duality gap is at most the tolerance times the number of variables. The model is immutable: each
 * setter returns a changed copy.
 */
public final class GraphicalLasso {
    private final double[][] covariance;
    private final EdgePenalty penalty;

    GraphicalLasso(double[][] covariance, EdgePenalty penalty) {
        this.covariance = covariance;
        this.penalty = penalty;
    }

    /**
     * Starts a model from a covariance or correlation matrix. An asymmetry from rounding is averaged out.
     *
     * @param covariance the matrix C, which is copied
     * @return a model that still needs {@link #nu}
     * @throws IllegalArgumentException if the matrix is empty, ragged, not finite or not symmetric
     */
    public static GraphicalLasso of(double[][] covariance) {
        return new GraphicalLasso(Covariances.symmetric("covariance", covariance), EdgePenalty.UNSET);
    }

    /**
     * Starts a model from a covariance or correlation matrix.
     *
     * @param covariance the matrix C, which is copied
     * @return a model that still needs {@link #nu}
     */
    public static GraphicalLasso of(RealMatrix covariance) {
        return of(covariance.getData());
    }

    /**
     * Starts a model from observations.
     *
     * @param samples one observation a row
     * @param scale whether C is their correlation or their covariance
     * @return a model that still needs {@link #nu}
     */
    public static GraphicalLasso ofSamples(double[][] samples, Scale scale) {
        return of(Covariances.ofSamples(samples, scale));
    }

    /**
     * Starts a model from observations, and computes C on a solver's threads and back end.
     *
     * @param samples one observation a row
     * @param scale whether C is their correlation or their covariance
     * @param workers the solver; C does not depend on its number of threads
     * @return a model that still needs {@link #nu}
     */
    public static GraphicalLasso ofSamples(double[][] samples, Scale scale, Workers workers) {
        return new GraphicalLasso(Covariances.complete(samples, scale, Variables.UNNAMED, workers), EdgePenalty.UNSET);
    }

    /**
     * Sets the penalty on edges.
     *
     * @param nu not negative; a larger one leaves fewer edges
     * @return the changed copy
     */
    public GraphicalLasso nu(double nu) {
        return new GraphicalLasso(covariance, penalty.withNu(nu));
    }

    /**
     * Switches the penalty on the diagonal of S.
     *
     * @param penalizeDiagonal by default true; false sets every W_ii to 0
     * @return the changed copy
     */
    public GraphicalLasso penalizeDiagonal(boolean penalizeDiagonal) {
        return new GraphicalLasso(covariance, penalty.withDiagonal(penalizeDiagonal));
    }

    /**
     * Sets a weight for each entry of S.
     *
     * @param weights the symmetric W, with no negative entry, which is copied; by default all ones
     * @return the changed copy
     */
    public GraphicalLasso weights(double[][] weights) {
        return new GraphicalLasso(covariance, penalty.withWeights(weights, covariance.length));
    }

    /**
     * Names the variables in error messages and in the diagnosis.
     *
     * @param names one for each variable; by default they are called by their index, from 0
     * @return the changed copy
     */
    public GraphicalLasso names(List<String> names) {
        return new GraphicalLasso(covariance, penalty.withVariables(Variables.named(names, covariance.length)));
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
     * Fits the model. A warm start is that of an earlier graphical lasso with as many variables, whatever its penalty.
     *
     * @param solver the solver
     * @param settings the settings; a listener sees the residuals of the scaled problem
     * @return the fit
     * @throws IllegalArgumentException if nu is not set, a variable has no variance and no penalty on its diagonal
     *     entry, or the problem cannot fit in memory
     */
    public GraphicalFit fit(Solver solver, Settings settings) {
        penalty.requireUsableWith(covariance);
        JointModel model = JointModel.plain(covariance, penalty);
        return new JointSolve(model, penalty.variables(), solver, settings)
                .run()
                .networks()
                .get(0);
    }
}
