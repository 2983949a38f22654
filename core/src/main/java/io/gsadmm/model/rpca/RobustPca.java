package io.gsadmm.model.rpca;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.internal.arguments.Require;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Robust principal component analysis, or principal component pursuit: a matrix M as the sum of a matrix L of low rank,
 * a few outliers S of any size and, if asked for, small dense noise N.
 *
 * <pre>{@code
 * minimise  |L|_* + lambda |S|_1   subject to   L + S + N = M on the k observed entries,   |N|_F <= noise sqrt(k)
 * }</pre>
 *
 * <p>The objective is taken at the feasible point (L, M - L - N, N). A fit is solved when its duality gap is at most
 * the tolerance times the objective, and {@code |M - L - S - N|_F} is at most the tolerance times {@code |M|_F}. The
 * model is immutable: each setter returns a changed copy.
 */
public final class RobustPca {
    private final Observed data;
    private final double lambda;
    private final double noise;

    private RobustPca(Observed data, double lambda, double noise) {
        this.data = data;
        this.lambda = lambda;
        this.noise = noise;
    }

    private RobustPca(Observed data) {
        this(data, 1 / Math.sqrt(data.share() * Math.max(data.rows, data.columns)), 0);
    }

    /**
     * Starts a model of a matrix that has all its entries.
     *
     * @param matrix M, which is copied
     * @return the model
     * @throws IllegalArgumentException if the matrix is empty, ragged or not finite
     */
    public static RobustPca of(double[][] matrix) {
        return new RobustPca(new Observed(Require.matrix("matrix", matrix)));
    }

    /**
     * Starts a model of a matrix that has all its entries.
     *
     * @param matrix M, which is copied
     * @return the model
     */
    public static RobustPca of(RealMatrix matrix) {
        return of(matrix.getData());
    }

    /**
     * Starts a model of a matrix with missing entries.
     *
     * @param matrix M, with NaN for each missing entry, which is copied
     * @return the model
     * @throws IllegalArgumentException if the matrix is empty or ragged, has an infinite entry, or has only missing
     *     ones
     */
    public static RobustPca ofIncomplete(double[][] matrix) {
        return new RobustPca(new Observed(matrix));
    }

    /**
     * Sets the weight on the outliers.
     *
     * @param lambda positive; a larger one leaves fewer outliers and a higher rank. By default it is {@code 1 / sqrt(p
     *     max(rows, columns))}, where p is the share of entries that are observed
     * @return the changed copy
     */
    public RobustPca lambda(double lambda) {
        return new RobustPca(data, Require.positive("lambda", lambda), noise);
    }

    /**
     * Allows for dense noise.
     *
     * @param noise the standard deviation of the noise in an entry; by default 0
     * @return the changed copy
     */
    public RobustPca noise(double noise) {
        return new RobustPca(data, lambda, Require.nonNegative("noise", noise));
    }

    /**
     * Fits the model with default settings.
     *
     * @param solver the solver
     * @return the fit
     */
    public RobustPcaFit fit(Solver solver) {
        return fit(solver, Settings.defaults());
    }

    /**
     * Fits the model. A warm start is that of an earlier fit to a matrix of the same shape, whatever its lambda and
     * noise.
     *
     * @param solver the solver
     * @param settings the settings; M is scaled to norm 1 whatever they say of scaling, and a listener sees the
     *     residuals in those units
     * @return the fit
     * @throws IllegalArgumentException if the problem cannot fit in memory
     */
    public RobustPcaFit fit(Solver solver, Settings settings) {
        return new Pursuit(data, lambda, noise).fit(solver, settings);
    }
}
