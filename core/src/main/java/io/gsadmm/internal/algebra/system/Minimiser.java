package io.gsadmm.internal.algebra.system;

import io.gsadmm.Backend;
import io.gsadmm.internal.algebra.NumericalException;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.algebra.dense.DenseBackend;

/**
 * Minimises a quadratic plus {@code (weight / 2) |A x - target|^2} by a Newton step from the last answer. Solving for
 * the step, not for x, warm-starts an iterative method and lets each call mend the rounding of the one before.
 */
public final class Minimiser {
    private static final double ROUNDING = 1e-14;

    private final Curvature curvature;
    private double[] slope;
    private final DenseBackend backend;
    private LinearSystem system;
    private final double[] x;
    private final double[] curved;
    private final double[] step;
    private double weight = Double.NaN;

    /** Starts at 0; {@code gram} is A'A. */
    public Minimiser(QuadraticForm form, Curvature gram, Backend id) {
        backend = Backends.of(id);
        slope = form.slope();
        int size = slope.length;
        Curvature given = form.curvature();
        boolean tall = given.entries() >= (long) size * size;
        curvature = tall ? given.formed(backend) : given;
        system = LinearSystem.of(new Pencil(curvature, gram), backend);
        x = new double[size];
        curved = new double[size];
        step = new double[size];
    }

    /** The memory that the first step allocates. */
    public double bytes() {
        return system.bytes();
    }

    public double stepWork() {
        return system.solveWork() + curvature.entries();
    }

    public double factorWork() {
        return system.factorWork();
    }

    /** Takes a new A'A, after the rows of A have been rescaled. */
    public void rescale(Curvature gram) {
        system = system.rescaled(new Pencil(curvature, gram), backend);
        weight = Double.NaN;
    }

    /** Keeps the array. */
    public void setSlope(double[] q) {
        slope = q;
    }

    public void moveTo(double[] point) {
        System.arraycopy(point, 0, x, 0, x.length);
        curvature.apply(x, curved);
    }

    /**
     * Takes the step.
     *
     * @param pull {@code A'(target - A x)} at the present x
     * @param accuracy the factor by which an iterative method must cut the gradient
     */
    public void step(double[] pull, double newWeight, double accuracy) {
        if (newWeight != weight) {
            weight = Double.NaN;
            system.factorise(newWeight);
            weight = newWeight;
        }
        for (int j = 0; j < x.length; j++) {
            step[j] = weight * pull[j] - (curved[j] + slope[j]);
        }
        system.solve(step, accuracy);
        // Leaves x as it was, so that the engine can step again from another point.
        if (!Double.isFinite(Vectors.dot(step, step, step.length))) {
            throw new NumericalException("the step of a quadratic subproblem is not finite");
        }
        Vectors.addMultiple(1, step, x, x.length);
        curvature.apply(x, curved);
    }

    /** The present point. Not to be changed. */
    public double[] x() {
        return x;
    }

    /** f(to) - f(x). Curvature within rounding counts as none, since far away its noise would hide the slope. */
    public double rise(double[] to) {
        double[] move = Vectors.of(x.length, j -> to[j] - x[j]);
        double[] diagonal = curvature.diagonal();
        curvature.apply(move, step);
        double linear = 0;
        double square = 0;
        for (int j = 0; j < x.length; j++) {
            linear += gradient(j) * move[j];
            square += (step[j] - ROUNDING * diagonal[j] * move[j]) * move[j];
        }
        return linear + Math.max(0, square) / 2;
    }

    public double gradient(int j) {
        return curved[j] + slope[j];
    }

    /** The larger of the gradient's two terms. */
    public double gradientSize(int j) {
        return Math.max(Math.abs(curved[j]), Math.abs(slope[j]));
    }
}
