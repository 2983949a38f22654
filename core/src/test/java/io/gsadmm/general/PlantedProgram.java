package io.gsadmm.general;

import io.gsadmm.linear.LinearMap;
import io.gsadmm.model.qp.QuadraticProgram;
import java.util.Arrays;
import java.util.Random;

/**
 * A random LP or QP built around its optimality conditions, or around a proof that it has no solution. The same seed
 * gives the same program in any units.
 */
final class PlantedProgram {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** What is planted. */
    enum Kind {
        LP,
        QP,
        INFEASIBLE,
        UNBOUNDED
    }

    final double[][] a;
    final double[][] p;
    final double[] q;
    /** The bounds of the rows, then those of the variables. */
    final double[] lower;

    final double[] upper;
    final double optimum;
    private final int m;
    private final int n;

    PlantedProgram(long seed, Kind kind) {
        Random random = new Random(seed);
        n = 4 + random.nextInt(20);
        m = 3 + random.nextInt(20);
        a = Draws.scattered(random, m, n, 5);
        p = kind == Kind.QP ? Draws.gram(Draws.scattered(random, 1 + random.nextInt(n), n, 3)) : new double[n][n];
        double[] x = Draws.gaussian(random, n);
        double[] values = lines(x);
        lower = new double[m + n];
        upper = new double[m + n];
        double[] prices = Draws.vector(m + n, k -> bind(k, values[k], random));
        double[] curved = Draws.times(LinearMap.dense(p), x);
        q = Draws.minus(combine(prices), curved);
        optimum = Draws.dot(q, x) + Draws.dot(curved, x) / 2;
        if (kind == Kind.INFEASIBLE) {
            contradict(values);
        } else if (kind == Kind.UNBOUNDED) {
            open(Draws.gaussian(random, n));
        }
    }

    /** Bounds a line around its value, and returns a price that suits the bounds. */
    private double bind(int line, double value, Random random) {
        int kind = random.nextInt(line < m ? 6 : 5);
        double far = random.nextBoolean() ? INFINITY : 0.5 + random.nextDouble();
        lower[line] = value - (kind == 0 || kind == 5 ? 0 : kind == 2 ? 1 : far);
        upper[line] = value + (kind == 1 || kind == 5 ? 0 : kind == 3 ? 1 : far);
        double price = 0.2 + random.nextDouble();
        return kind == 0 || kind == 5 ? price : kind == 1 ? -price : 0;
    }

    /** Makes the last row the sum of the first two, and asks more of it than they allow. */
    private void contradict(double[] values) {
        a[m - 1] = Draws.vector(n, j -> a[0][j] + a[1][j]);
        upper[0] = values[0];
        upper[1] = values[1];
        lower[m - 1] = values[0] + values[1] + 0.5;
        upper[m - 1] = INFINITY;
    }

    /** Removes the bounds that stand in a direction's way, and tilts the cost down it. */
    private void open(double[] ray) {
        double[] rates = lines(ray);
        for (int k = 0; k < m + n; k++) {
            lower[k] = rates[k] < 0 ? -INFINITY : lower[k];
            upper[k] = rates[k] > 0 ? INFINITY : upper[k];
        }
        double tilt = (Draws.dot(q, ray) + 1) / Draws.dot(ray, ray);
        Arrays.setAll(q, j -> q[j] - tilt * ray[j]);
    }

    /** A x, then x. */
    double[] lines(double[] x) {
        return Draws.vector(m + n, k -> k < m ? Draws.dot(a[k], x) : x[k - m]);
    }

    /** The transpose of {@link #lines}. */
    double[] combine(double[] weights) {
        double[] sum = Draws.transposeTimes(LinearMap.dense(a), Arrays.copyOf(weights, m));
        return Draws.vector(n, j -> sum[j] + weights[m + j]);
    }

    /** A unit for each row and each variable, from {@code 1 / spread} to {@code spread}. */
    double[] units(long seed, double spread) {
        Random random = new Random(~seed);
        return Draws.vector(m + n, k -> Math.pow(spread, random.nextDouble(-1, 1)));
    }

    /** The program in which each row and each variable is its unit times as large. */
    QuadraticProgram in(double[] units) {
        double[][] rows = new double[m][];
        Arrays.setAll(rows, i -> Draws.vector(n, j -> units[i] * a[i][j] / units[m + j]));
        double[][] curvature = new double[n][];
        Arrays.setAll(curvature, i -> Draws.vector(n, j -> p[i][j] / (units[m + i] * units[m + j])));
        return QuadraticProgram.minimise(LinearMap.dense(curvature), Draws.vector(n, j -> q[j] / units[m + j]))
                .subjectTo(
                        LinearMap.dense(rows),
                        Draws.vector(m, i -> units[i] * lower[i]),
                        Draws.vector(m, i -> units[i] * upper[i]))
                .withBounds(
                        Draws.vector(n, j -> units[m + j] * lower[m + j]),
                        Draws.vector(n, j -> units[m + j] * upper[m + j]));
    }

    /** Variables in those units, back in the planted ones. */
    double[] from(double[] units, double[] x) {
        return Draws.vector(n, j -> x[j] / units[m + j]);
    }

    double objective(double[] x) {
        return Draws.dot(q, x) + Draws.dot(Draws.times(LinearMap.dense(p), x), x) / 2;
    }

    double violation(double[] x) {
        double[] values = lines(x);
        return Draws.largest(Draws.vector(
                m + n, k -> Math.max(0, Math.max(lower[k] - values[k], values[k] - upper[k]))));
    }
}
