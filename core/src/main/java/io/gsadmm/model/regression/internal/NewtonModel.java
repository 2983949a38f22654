package io.gsadmm.model.regression.internal;

import io.gsadmm.Backend;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import java.util.Arrays;
import java.util.List;

/**
 * The loss's Hessian on some variables, and an active-set method that minimises its quadratic model plus the penalty.
 * The factorisation on the support is kept, so a later call pays only for the variables that came and went.
 */
public final class NewtonModel {
    /** The Hessian and its factor then take 75 MB. */
    static final int LARGEST = 2500;

    /**
     * The share of its diagonal that is added to the Hessian. Where columns depend on each other, the step is then long
     * in a direction that leaves the loss alone, and ends where a variable reaches zero.
     */
    private static final double DAMPING = 1e-11;

    private static final double LEAST_DAMPING = 1e-30;

    /** A slope beyond the l1 weight by less than this share of it is rounding. */
    private static final double SLACK = 1e-13;

    private final UpdatedCholesky factor = new UpdatedCholesky();
    private final DenseBackend backend;
    private int[] variables;
    private double[][] hessian;

    /** The places in {@link #variables} of the factor's rows. */
    private int[] active;

    private double factorisedRidge = Double.NaN;

    /** Keeps the arrays. The Hessian's rows may be longer than its order. */
    public NewtonModel(int[] variables, double[][] hessian, Backend backend) {
        this.backend = Backends.of(backend);
        this.variables = variables;
        this.hessian = hessian;
        active = new int[variables.length];
    }

    /** Adds matrices in their order, into the first. */
    public static double[][] sum(List<double[][]> terms) {
        double[][] sum = terms.get(0);
        for (double[][] term : terms.subList(1, terms.size())) {
            for (int j = 0; j < sum.length; j++) {
                Vectors.addMultiple(1, term[j], sum[j], sum[j].length);
            }
        }
        return sum;
    }

    /** Takes more variables, after the present ones, whose entries must be as they were. */
    void grow(int[] moreVariables, double[][] largerHessian) {
        variables = moreVariables;
        hessian = largerHessian;
        active = Arrays.copyOf(active, variables.length);
    }

    /** The minimiser of the model at w, where {@code descent} is minus the loss's gradient, or a point on the way. */
    double[] minimise(double[] w, double[] descent, Penalty penalty) {
        double[] start = Indices.gather(w, variables);
        double[] x = start.clone();
        double[] slopes = Indices.gather(descent, variables);
        double[] signs = Vectors.of(x.length, k -> Math.signum(x[k]));
        factoriseSupport(x, penalty);
        double[] pulls = new double[x.length];
        Arrays.setAll(pulls, k -> pull(k, slopes[k], x[k], signs[k], penalty));
        for (int change = 0; change < 4 * x.length + 20; change++) {
            if (advance(x, signs, pulls, penalty)) {
                double[] back = start.clone();
                Vectors.addMultiple(-1, x, back, x.length);
                double[] now = StandardDense.combine(hessian, back, x.length);
                Vectors.addMultiple(1, slopes, now, x.length);
                int entering = steepest(now, penalty);
                if (entering < 0) {
                    break;
                }
                signs[entering] = Math.signum(now[entering]);
                pulls[entering] = pull(entering, now[entering], 0, signs[entering], penalty);
                active[factor.order()] = entering;
                factoriseUpTo(factor.order() + 1, penalty);
            }
        }
        return Indices.scatter(x, variables, w.length);
    }

    /** Minus the objective's slope along a variable that keeps its sign. */
    private double pull(int k, double descent, double x, double sign, Penalty penalty) {
        return descent - penalty.l1(variables[k]) * sign - penalty.l2(variables[k]) * x;
    }

    private void factoriseSupport(double[] x, Penalty penalty) {
        if (penalty.l2(0) != factorisedRidge) {
            factor.clear();
            factorisedRidge = penalty.l2(0);
        }
        boolean[] wanted = new boolean[x.length];
        for (int k = 0; k < x.length; k++) {
            wanted[k] = x[k] != 0 || penalty.l1(variables[k]) == 0;
        }
        for (int place = factor.order() - 1; place >= 0; place--) {
            if (wanted[active[place]]) {
                wanted[active[place]] = false;
            } else {
                leave(place);
            }
        }
        int order = factor.order();
        for (int k = 0; k < x.length; k++) {
            if (wanted[k]) {
                active[order++] = k;
            }
        }
        factoriseUpTo(order, penalty);
    }

    /** Takes Newton's step on the support. If a variable reaches zero first, it leaves and false is returned. */
    private boolean advance(double[] x, double[] signs, double[] pulls, Penalty penalty) {
        double[] step = Indices.gather(pulls, Arrays.copyOf(active, factor.order()));
        factor.solve(step);
        double length = 1;
        int blocking = -1;
        for (int place = 0; place < step.length; place++) {
            int k = active[place];
            if (signs[k] * (x[k] + length * step[place]) < 0 && penalty.l1(variables[k]) > 0) {
                length = Math.max(0, -x[k] / step[place]);
                blocking = place;
            }
        }
        for (int place = 0; place < step.length; place++) {
            x[active[place]] += length * step[place];
            pulls[active[place]] *= 1 - length;
        }
        if (blocking >= 0) {
            x[active[blocking]] = 0;
            leave(blocking);
        }
        return blocking < 0;
    }

    /** The variable outside the support whose slope is furthest beyond the l1 weight, or -1. Overwrites slopes. */
    private int steepest(double[] slopes, Penalty penalty) {
        for (int place = 0; place < factor.order(); place++) {
            slopes[active[place]] = 0;
        }
        int steepest = -1;
        double largest = penalty.l1(0) * (1 + SLACK);
        for (int k = 0; k < slopes.length; k++) {
            if (Math.abs(slopes[k]) > largest) {
                largest = Math.abs(slopes[k]);
                steepest = k;
            }
        }
        return steepest;
    }

    private void factoriseUpTo(int order, Penalty penalty) {
        factor.extend(
                order,
                place -> Indices.gather(hessian[active[place]], Arrays.copyOf(active, place + 1)),
                place -> {
                    int k = active[place];
                    return penalty.l2(variables[k]) + Math.max(LEAST_DAMPING, DAMPING * hessian[k][k]);
                },
                backend);
    }

    private void leave(int place) {
        System.arraycopy(active, place + 1, active, place, factor.order() - place - 1);
        factor.remove(place);
    }
}
