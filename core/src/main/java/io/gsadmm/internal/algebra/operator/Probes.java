package io.gsadmm.internal.algebra.operator;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.linear.LinearMap;
import java.util.Optional;
import java.util.SplittableRandom;

/** What products with seeded random vectors tell about a map. */
public final class Probes {
    private static final double ROUNDING = 1e-12;
    /** Lets a map work in single precision. */
    private static final double ADJOINT_ERROR = 1e-5;

    private static final int LANCZOS_STEPS = 40;
    /** After 40 steps on a million columns, the chance of an estimate this much too low is below 1e-4. */
    private static final double LANCZOS_MARGIN = 1.05;

    private static final int BISECTIONS = 30;

    private Probes() {}

    /** Refuses a map whose two products do not belong to one matrix. */
    public static void requireAdjoint(LinearMap map) {
        double[] x = random(map.columns(), 1);
        double[] y = random(map.rows(), 2);
        double[] ax = new double[y.length];
        double[] aty = new double[x.length];
        map.apply(x, ax);
        map.applyTranspose(y, aty);
        double left = Vectors.dot(y, ax, y.length);
        double right = Vectors.dot(x, aty, x.length);
        Require.that(
                Math.abs(left - right) <= ADJOINT_ERROR * (Vectors.norm(ax) + Vectors.norm(aty)),
                "the map's applyTranspose is not the transpose of its apply: y'(A x) is %s, but (A'y)'x is %s",
                left,
                right);
    }

    /** The diagonal of A'A, if the columns of A are orthogonal. */
    public static Optional<double[]> diagonalGram(LinearMap map) {
        double[] z = random(map.columns(), 1);
        double[] diagonal = gramTimes(map, Vectors.of(z.length, j -> 1));
        double[] product = gramTimes(map, z);
        for (int j = 0; j < z.length; j++) {
            if (!(Math.abs(product[j] - diagonal[j] * z[j]) <= ROUNDING * diagonal[j])) {
                return Optional.empty();
            }
        }
        return Optional.of(diagonal);
    }

    /** Whether these positive numbers are equal but for rounding. */
    public static boolean uniform(double[] values) {
        for (double value : values) {
            if (!(Math.abs(value - values[0]) < ROUNDING * values[0])) {
                return false;
            }
        }
        return true;
    }

    /** A number L, not much larger than it must be, for which {@code L diag(metric) - A'A} is positive definite. */
    public static double gramBound(LinearMap map, double[] metric) {
        int n = metric.length;
        double[] roots = Vectors.of(n, j -> Math.sqrt(metric[j]));
        double[] main = new double[LANCZOS_STEPS];
        double[] side = new double[LANCZOS_STEPS + 1];
        SplittableRandom random = new SplittableRandom(1);
        double[] next = Vectors.of(n, j -> random.nextGaussian());
        double[] previous = new double[n];
        int steps = 0;
        do {
            double[] unnormalised = next;
            double length = Vectors.norm(next);
            double[] v = Vectors.of(n, j -> unnormalised[j] / length);
            double[] product = gramTimes(map, Vectors.of(n, j -> v[j] / roots[j]));
            next = Vectors.of(n, j -> product[j] / roots[j]);
            Vectors.addMultiple(-side[steps], previous, next, n);
            main[steps] = Vectors.dot(next, v, n);
            Vectors.addMultiple(-main[steps], v, next, n);
            previous = v;
            side[++steps] = Vectors.norm(next);
        } while (steps < Math.min(LANCZOS_STEPS, n) && side[steps] > ROUNDING * main[0]);
        return LANCZOS_MARGIN * largestEigenvalue(main, side, steps);
    }

    /** Bisects on whether a shift makes the tridiagonal matrix, which has no negative eigenvalue, negative definite. */
    private static double largestEigenvalue(double[] main, double[] side, int order) {
        double low = 0;
        double high = Vectors.sum(main);
        for (int k = 0; k < BISECTIONS; k++) {
            double shift = (low + high) / 2;
            double pivot = 1;
            for (int i = 0; i < order && pivot > 0; i++) {
                pivot = shift - main[i] - side[i] * side[i] / pivot;
            }
            if (pivot > 0) {
                high = shift;
            } else {
                low = shift;
            }
        }
        return high;
    }

    private static double[] gramTimes(LinearMap map, double[] x) {
        double[] image = new double[map.rows()];
        double[] product = new double[x.length];
        map.apply(x, image);
        map.applyTranspose(image, product);
        return product;
    }

    private static double[] random(int length, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return Vectors.of(length, j -> random.nextDouble(-1, 1));
    }
}
