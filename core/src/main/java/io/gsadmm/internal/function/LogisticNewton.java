package io.gsadmm.internal.function;

import io.gsadmm.Backend;
import io.gsadmm.ConvexFunction;
import io.gsadmm.internal.algebra.NumericalException;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.system.RidgeSystem;
import java.util.Arrays;
import java.util.OptionalInt;

/**
 * The prox of the logistic loss by Newton's method. It starts from its last answer, and keeps its factorised Hessian
 * for as long as that shrinks the gradient quickly. For one thread at a time.
 */
public final class LogisticNewton implements ConvexFunction {
    private static final double ACCURACY = 1e-12;
    private static final double GOOD_CONTRACTION = 0.1;
    private static final int MOST_STEPS = 1000;
    private static final int MOST_HALVINGS = 60;

    private final double[][] rows;
    private final double[] signs;
    private final double[] weights;
    private final double forcing;
    private final RidgeSystem hessian;
    private final double[] errors;
    private final double[] x;
    /** Where the Hessian was taken. */
    private final double[] anchor;

    private final double[] origin;
    private final double[] lossGradient;
    private final double[] gradient;
    private final double[] direction;
    private boolean warm;
    private boolean stale = true;

    /**
     * Shares its arrays with the caller. A positive {@code forcing} lets a prox end once its gradient has shrunk by
     * that factor, for callers that certify the final answer by other means.
     */
    public LogisticNewton(double[][] rows, double[] signs, double forcing, Backend backend) {
        this(rows, signs, Vectors.of(rows.length, i -> 1), forcing, backend);
    }

    /** The same, with each row's loss multiplied by a weight of at most 1. */
    public LogisticNewton(double[][] rows, double[] signs, double[] weights, double forcing, Backend backend) {
        this.weights = weights;
        this.rows = rows;
        this.signs = signs;
        this.forcing = forcing;
        hessian = new RidgeSystem(rows, backend);
        errors = new double[rows.length];
        x = new double[rows[0].length];
        anchor = new double[x.length];
        Arrays.fill(anchor, Double.NaN);
        origin = x.clone();
        lossGradient = x.clone();
        gradient = x.clone();
        direction = x.clone();
    }

    @Override
    public double value(double[] point) {
        return LogisticLoss.value(rows, signs, i -> weights[i], point);
    }

    @Override
    public OptionalInt size() {
        return OptionalInt.of(x.length);
    }

    @Override
    public void prox(double[] v, double step, double[] out) {
        if (!Double.isFinite(Vectors.norm(v))) {
            throw new NumericalException("the argument of the logistic loss's prox is not finite");
        }
        if (!warm) {
            Arrays.fill(x, 0);
            differentiate();
        }
        // Far from the answer, an early end would spoil the warm start of a whole solve.
        double cut = warm ? forcing : 0;
        warm = false;
        minimise(v, step, cut);
        warm = true;
        System.arraycopy(x, 0, out, 0, x.length);
    }

    /** All that the next prox depends on: the last answer, then the Hessian's place if that is to be used again. */
    public double[] memory() {
        double[] memory = Arrays.copyOf(x, stale ? x.length : 2 * x.length);
        System.arraycopy(anchor, 0, memory, x.length, memory.length - x.length);
        return memory;
    }

    /** Goes back to a {@link #memory}, or to the start for an empty one. It costs nothing if that is the present. */
    public void restore(double[] memory) {
        int n = x.length;
        stale = memory.length < 2 * n;
        if (!stale && !Arrays.equals(anchor, 0, n, memory, n, 2 * n)) {
            moveTo(memory, n);
            takeHessian();
        }
        if (memory.length == 0) {
            warm = false;
        } else if (!warm || !Arrays.equals(x, 0, n, memory, 0, n)) {
            moveTo(memory, 0);
        }
    }

    private void moveTo(double[] source, int offset) {
        System.arraycopy(source, offset, x, 0, x.length);
        differentiate();
        warm = true;
    }

    private void takeHessian() {
        hessian.weigh(i -> weights[i] * errors[i] * (1 - errors[i]));
        System.arraycopy(x, 0, anchor, 0, x.length);
    }

    private void minimise(double[] v, double step, double cut) {
        double norm = gradientNorm(v, step);
        double enough = cut * norm;
        double least = norm;
        for (int k = 0; k < MOST_STEPS; k++) {
            // By strong convexity, x is within step * norm of the answer.
            if (norm <= enough || step * norm <= ACCURACY * (Vectors.norm(x) + Vectors.norm(v))) {
                return;
            }
            boolean fresh = stale;
            if (fresh) {
                takeHessian();
            }
            hessian.solve(1 / step, gradient, direction);
            double decrement = Vectors.dot(gradient, direction, x.length);
            double next = search(v, step, least / 2);
            stale = !(next <= GOOD_CONTRACTION * norm);
            if (fresh && stale && decrement <= 1e-18 * rows.length) {
                return; // What is left of the gradient is rounding.
            }
            norm = next;
            least = Math.min(least, norm);
        }
        throw new NumericalException("Newton's method for the logistic loss did not converge");
    }

    /**
     * Halves the step until it stops short of the line's minimum, or sets a new record for the gradient's norm, which
     * it returns. Neither test compares values of the function, which would lose half the digits.
     */
    private double search(double[] v, double step, double record) {
        System.arraycopy(x, 0, origin, 0, x.length);
        for (int halvings = 0; ; halvings++) {
            System.arraycopy(origin, 0, x, 0, x.length);
            Vectors.addMultiple(-Math.scalb(1.0, -halvings), direction, x, x.length);
            differentiate();
            double norm = gradientNorm(v, step);
            if (norm <= record || Vectors.dot(gradient, direction, x.length) >= 0 || halvings == MOST_HALVINGS) {
                return norm;
            }
        }
    }

    private void differentiate() {
        Arrays.fill(lossGradient, 0);
        for (int i = 0; i < rows.length; i++) {
            errors[i] = Logistic.error(signs[i] * Vectors.dot(rows[i], x, x.length));
            Vectors.addMultiple(-signs[i] * weights[i] * errors[i], rows[i], lossGradient, x.length);
        }
    }

    private double gradientNorm(double[] v, double step) {
        for (int j = 0; j < x.length; j++) {
            gradient[j] = lossGradient[j] + (x[j] - v[j]) / step;
        }
        return Vectors.norm(gradient);
    }
}
