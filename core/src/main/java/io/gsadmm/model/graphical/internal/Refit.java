package io.gsadmm.model.graphical.internal;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Arena;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.spectral.Packed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The least deviance among the models with a fit's edges and rank, which is what an information criterion is meant to
 * score. At the penalised fit itself, false edges and factors would be rewarded for undoing the shrinkage of true ones.
 *
 * <p>A fixed rank is not convex, so this is a local descent from the fit. {@link CovarianceSelection} undoes most of
 * the shrinkage, and all of it if there is no factor. Then comes BFGS on S, where the first guess of the inverse
 * Hessian is that of -logdet, G to S G S.
 */
public final class Refit {
    private static final int MOST_SWEEPS = 100;
    private static final int MOST_STEPS = 40;
    private static final int MOST_HALVINGS = 20;
    private static final double SUFFICIENT_DECREASE = 1e-4;

    private final Pattern pattern;
    private final ProfileDeviance deviance;
    private final List<double[]> moves = new ArrayList<>();
    private final List<double[]> turns = new ArrayList<>();
    private double[] s;
    private double value;

    private Refit(double[][] c, double[] sparse, double[][] factors, DenseBackend backend, Arena arena) {
        pattern = Pattern.of(c.length, sparse);
        deviance = new ProfileDeviance(c, pattern, factors, backend, arena);
        s = pattern.pick((i, j) -> Packed.get(sparse, i, j));
        value = deviance.value(s);
    }

    /**
     * Descends until a step gains less than {@code accuracy}.
     *
     * @param c a positive definite covariance
     * @param sparse the packed, positive definite S
     * @param factors the columns of an F with L = F F'
     */
    public static double deviance(
            double[][] c, double[] sparse, double[][] factors, double accuracy, DenseBackend backend) {
        try (Arena arena = backend.arena()) {
            return converged(c, sparse, factors, accuracy, backend, arena).value;
        }
    }

    /** The eigenvalues of S C at the same refit, ascending. */
    public static double[] spectrum(
            double[][] c, double[] sparse, double[][] factors, double accuracy, DenseBackend backend) {
        try (Arena arena = backend.arena()) {
            Refit refit = converged(c, sparse, factors, accuracy, backend, arena);
            return refit.deviance.spectrum(refit.s, arena);
        }
    }

    private static Refit converged(
            double[][] c, double[] sparse, double[][] factors, double accuracy, DenseBackend backend, Arena arena) {
        Refit refit = new Refit(c, sparse, factors, backend, arena);
        CovarianceSelection selection = new CovarianceSelection(c, factors, refit.pattern);
        if (selection.affordable()) {
            refit.select(selection, accuracy);
        }
        refit.descend(accuracy);
        if (refit.deviance.hasWeakFactor()) {
            refit.renewFactors(accuracy, arena);
        }
        return refit;
    }

    /** Subspace iteration can stall short of a weak factor, so a whole decomposition checks for better ones. */
    private void renewFactors(double accuracy, Arena arena) {
        double before = value;
        deviance.spectrum(s, arena);
        value = deviance.value(s);
        if (value < before - accuracy) {
            moves.clear();
            turns.clear();
            descend(accuracy);
        }
    }

    /** Moves to the best S that the sweeps give, and leaves the deviance evaluated there. */
    private void select(CovarianceSelection selection, double accuracy) {
        double last = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            Optional<double[]> trial = selection.sweep();
            if (trial.isEmpty()) {
                break;
            }
            double reached = deviance.value(trial.get());
            if (reached < value) {
                s = trial.get();
                value = reached;
            }
            if (Math.abs(reached - last) < accuracy) {
                break;
            }
            last = reached;
        }
        value = deviance.value(s);
    }

    private void descend(double accuracy) {
        double[] gradient = deviance.gradient();
        for (int step = 0; step < MOST_STEPS; step++) {
            double[] from = s;
            double before = value;
            double[] direction = direction(gradient);
            double slope = dot(gradient, direction);
            if (!searchLine(direction, slope) || Math.max(slope, before - value) < accuracy) {
                break;
            }
            double[] next = deviance.gradient();
            double[] move = minus(s, 1, from);
            double[] turn = minus(next, 1, gradient);
            if (dot(move, turn) > 0) {
                moves.add(move);
                turns.add(turn);
            }
            gradient = next;
        }
    }

    private double[] direction(double[] gradient) {
        double[] q = gradient;
        double[] weights = new double[moves.size()];
        for (int k = weights.length - 1; k >= 0; k--) {
            weights[k] = dot(moves.get(k), q) / dot(moves.get(k), turns.get(k));
            q = minus(q, weights[k], turns.get(k));
        }
        q = pattern.sandwich(s, q);
        if (weights.length > 0) {
            double[] turn = turns.get(weights.length - 1);
            double scale = dot(moves.get(weights.length - 1), turn) / dot(turn, pattern.sandwich(s, turn));
            q = Arrays.stream(q).map(entry -> scale * entry).toArray();
        }
        for (int k = 0; k < weights.length; k++) {
            q = minus(q, dot(turns.get(k), q) / dot(moves.get(k), turns.get(k)) - weights[k], moves.get(k));
        }
        return q;
    }

    private boolean searchLine(double[] direction, double slope) {
        for (int halvings = 0; halvings < MOST_HALVINGS && slope > 0; halvings++) {
            double length = Math.scalb(1.0, -halvings);
            double[] trial = minus(s, length, direction);
            double reached = deviance.value(trial);
            if (reached <= value - SUFFICIENT_DECREASE * length * slope) {
                s = trial;
                value = reached;
                return true;
            }
        }
        return false;
    }

    private static double dot(double[] a, double[] b) {
        return Vectors.dot(a, b, a.length);
    }

    private static double[] minus(double[] a, double factor, double[] b) {
        double[] result = a.clone();
        Vectors.addMultiple(-factor, b, result, b.length);
        return result;
    }
}
