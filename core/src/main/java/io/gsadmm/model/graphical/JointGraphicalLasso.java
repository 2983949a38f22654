package io.gsadmm.model.graphical;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.model.graphical.internal.JointModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The joint graphical lasso of Danaher, Wang and Witten: one network for each of K data sets on the same variables,
 * drawn towards each other. With {@link #mu}, each has hidden factors of its own; without it, every L_k is 0.
 *
 * <pre>{@code
 * minimise  sum_k [ <S_k - L_k, C_k> - logdet(S_k - L_k) + nu sum_ij |Sk_ij| + mu trace(L_k) ]
 *           + gamma sum_{i != j} coupling(S1_ij, ..., SK_ij),   every L_k positive semidefinite
 * }</pre>
 *
 * <p>A fit is solved when its duality gap is at most the tolerance times K times the number of variables. The model is
 * immutable: each setter returns a changed copy.
 */
public final class JointGraphicalLasso {
    private final List<double[][]> covariances;
    private final EdgePenalty penalty;
    private final double gamma;
    private final Coupling coupling;
    private final double mu;

    JointGraphicalLasso(List<double[][]> covariances, EdgePenalty penalty, double gamma, Coupling coupling, double mu) {
        this.covariances = covariances;
        this.penalty = penalty;
        this.gamma = gamma;
        this.coupling = coupling;
        this.mu = mu;
    }

    /**
     * Starts a model from covariance or correlation matrices. An asymmetry from rounding is averaged out.
     *
     * @param covariances the matrices C_k, at least one, which are copied
     * @return a model that still needs {@link #nu} and {@link #gamma}
     * @throws IllegalArgumentException if they differ in size, or one is empty, ragged, not finite or not symmetric
     */
    public static JointGraphicalLasso of(List<double[][]> covariances) {
        Require.atLeast("the number of data sets", covariances.size(), 1);
        List<double[][]> copies = new ArrayList<>();
        for (double[][] covariance : covariances) {
            int number = copies.size() + 1;
            copies.add(Covariances.symmetric("the covariance of data set " + number, covariance));
            Require.that(
                    covariance.length == copies.get(0).length,
                    "data set %d has %d variables, but data set 1 has %d",
                    number,
                    covariance.length,
                    copies.get(0).length);
        }
        return new JointGraphicalLasso(copies, EdgePenalty.UNSET, Double.NaN, Coupling.GROUP, Double.POSITIVE_INFINITY);
    }

    /**
     * Starts a model from observations.
     *
     * @param samples for each data set, one observation a row; the numbers of rows may differ
     * @param scale whether each C_k is their correlation or their covariance
     * @return a model that still needs {@link #nu} and {@link #gamma}
     */
    public static JointGraphicalLasso ofSamples(List<double[][]> samples, Scale scale) {
        List<double[][]> covariances = new ArrayList<>();
        for (double[][] set : samples) {
            inDataSet(covariances.size(), () -> covariances.add(Covariances.ofSamples(set, scale)));
        }
        return of(covariances);
    }

    static void inDataSet(int index, Runnable check) {
        try {
            check.run();
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("data set " + (index + 1) + ": " + e.getMessage(), e);
        }
    }

    /**
     * Sets the penalty on each network's edges.
     *
     * @param nu not negative; a larger one leaves fewer edges
     * @return the changed copy
     */
    public JointGraphicalLasso nu(double nu) {
        return with(penalty.withNu(nu));
    }

    /**
     * Sets the strength of the coupling.
     *
     * @param gamma not negative; at 0 the networks are independent
     * @return the changed copy
     */
    public JointGraphicalLasso gamma(double gamma) {
        return new JointGraphicalLasso(covariances, penalty, Require.nonNegative("gamma", gamma), coupling, mu);
    }

    /**
     * Sets the kind of coupling.
     *
     * @param coupling by default {@link Coupling#GROUP}
     * @return the changed copy
     */
    public JointGraphicalLasso coupling(Coupling coupling) {
        return new JointGraphicalLasso(covariances, penalty, gamma, Objects.requireNonNull(coupling), mu);
    }

    /**
     * Gives each network hidden factors, and sets the penalty on them.
     *
     * @param mu positive; a larger one leaves fewer factors
     * @return the changed copy
     */
    public JointGraphicalLasso mu(double mu) {
        return new JointGraphicalLasso(covariances, penalty, gamma, coupling, Require.positive("mu", mu));
    }

    /**
     * Switches the penalty nu on the diagonals. The coupling never applies to them.
     *
     * @param penalizeDiagonal by default true
     * @return the changed copy
     */
    public JointGraphicalLasso penalizeDiagonal(boolean penalizeDiagonal) {
        return with(penalty.withDiagonal(penalizeDiagonal));
    }

    /**
     * Names the variables in error messages and in the diagnosis.
     *
     * @param names one for each variable; by default they are called by their index, from 0
     * @return the changed copy
     */
    public JointGraphicalLasso names(List<String> names) {
        return with(penalty.withVariables(Variables.named(names, covariances.get(0).length)));
    }

    private JointGraphicalLasso with(EdgePenalty changed) {
        return new JointGraphicalLasso(covariances, changed, gamma, coupling, mu);
    }

    /**
     * Fits the model with default settings.
     *
     * @param solver the solver
     * @return the fit
     */
    public JointFit fit(Solver solver) {
        return fit(solver, Settings.defaults());
    }

    /**
     * Fits the model. A warm start is that of an earlier joint fit of the same size that also had, or also had no,
     * hidden factors.
     *
     * @param solver the solver
     * @param settings the settings; a listener sees the residuals of the problem scaled to unit mean variances
     * @return the fit
     * @throws IllegalArgumentException if nu or gamma is not set, a variable has no variance and no penalty on its
     *     diagonal entry, or the problem cannot fit in memory
     */
    public JointFit fit(Solver solver, Settings settings) {
        Require.that(!Double.isNaN(penalty.nu()), "nu is not set");
        Require.that(!Double.isNaN(gamma), "gamma is not set");
        for (int k = 0; k < covariances.size(); k++) {
            double[][] covariance = covariances.get(k);
            inDataSet(k, () -> penalty.requireUsableWith(covariance));
        }
        JointModel model = new JointModel(covariances, penalty, gamma, coupling == Coupling.FUSED, mu);
        return new JointSolve(model, penalty.variables(), solver, settings).run();
    }
}
