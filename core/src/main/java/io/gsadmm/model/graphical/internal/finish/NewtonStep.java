package io.gsadmm.model.graphical.internal.finish;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.NumericalException;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.model.graphical.internal.Pattern;
import java.util.Arrays;
import java.util.Optional;

/**
 * Roughly minimises a quadratic model plus the l1 penalty on a pattern. Conjugate gradients, preconditioned by R -> S R
 * S, solve for fixed signs. Between their runs, entries that have crossed 0 leave, and those whose slope exceeds their
 * weight join.
 */
final class NewtonStep {
    private static final int MOST_ROUNDS = 5;
    private static final int MOST_PRODUCTS = 40;

    /** A run is cut short once it has shrunk the squared residual by this, as the signs may be wrong. */
    private static final double RUN = 0.03;

    private static final double MOST_GROWTH = 10;

    private final Pattern pattern;
    private final Hessian hessian;
    private final Workers workers;
    private final double[] s;
    private final double[] weights;
    private final double[] point;

    /** The gradient of the model at the point. */
    private final double[] slope;

    /** 0 where an entry is held at 0. */
    private final double[] signs;

    private double[] residual = new double[0];
    private double[] preconditioned = new double[0];
    private int products;

    NewtonStep(Pattern pattern, double[] s, double[] weights, double[] gradient, Hessian hessian, Workers workers) {
        this.pattern = pattern;
        this.hessian = hessian;
        this.workers = workers;
        this.s = s;
        this.weights = weights;
        point = s.clone();
        slope = gradient;
        signs = Vectors.of(s.length, e -> Math.signum(s[e]));
        admit();
    }

    /** The length of the least subgradient at the point. */
    double error() {
        return Vectors.norm(residual());
    }

    /** The point at which the residual has shrunk by about this factor, unless changes of sign make it grow. */
    Optional<double[]> solve(double factor) {
        double first = measure();
        double target = factor * factor * first;
        double squares = first;
        for (int round = 1; round <= MOST_ROUNDS && squares > 2 * target && products < MOST_PRODUCTS; round++) {
            run(squares, round == MOST_ROUNDS ? target : Math.max(target, RUN * squares));
            dismiss();
            admit();
            squares = measure();
            if (!(squares <= MOST_GROWTH * first)) {
                return Optional.empty();
            }
        }
        return Optional.of(point);
    }

    private double[] residual() {
        return Vectors.of(s.length, e -> signs[e] == 0 ? 0 : -slope[e] - signs[e] * weights[e]);
    }

    /** The squared residual, in the preconditioner's norm. */
    private double measure() {
        residual = residual();
        preconditioned = pattern.sandwich(s, residual, workers);
        Arrays.setAll(preconditioned, e -> signs[e] == 0 ? 0 : preconditioned[e]);
        return Vectors.dot(residual, preconditioned, s.length);
    }

    private void run(double first, double target) {
        double[] direction = preconditioned;
        for (double squares = first; squares > target && products < MOST_PRODUCTS; ) {
            double[] image = times(direction);
            double length = squares / Vectors.dot(direction, image, s.length);
            if (!(length > 0 && Double.isFinite(length))) {
                throw new NumericalException("the model is flat");
            }
            Vectors.addMultiple(length, direction, point, s.length);
            Vectors.addMultiple(length, image, slope, s.length);
            double before = squares;
            squares = measure();
            Vectors.addMultiple(squares / before, direction, preconditioned, s.length);
            direction = preconditioned;
        }
    }

    private double[] times(double[] direction) {
        products++;
        return hessian.times(pattern, direction);
    }

    private void dismiss() {
        double[] back = Vectors.of(s.length, e -> weights[e] > 0 && point[e] * signs[e] < 0 ? -point[e] : 0);
        if (Vectors.largest(back) > 0) {
            Vectors.addMultiple(1, back, point, s.length);
            Vectors.addMultiple(1, times(back), slope, s.length);
            Arrays.setAll(signs, e -> back[e] == 0 ? signs[e] : 0);
        }
    }

    private void admit() {
        Arrays.setAll(signs, e -> signs[e] == 0 && Math.abs(slope[e]) > weights[e] ? -Math.signum(slope[e]) : signs[e]);
    }
}
