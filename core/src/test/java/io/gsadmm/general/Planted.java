package io.gsadmm.general;

import io.gsadmm.Block;
import io.gsadmm.ConvexFunction;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.function.Functions;
import io.gsadmm.function.Sets;
import io.gsadmm.function.Wrappers;
import io.gsadmm.linear.LinearMap;
import java.util.Arrays;
import java.util.Random;

/**
 * A random problem built around a known solution. Each block's point is a prox of its function, which gives a
 * subgradient there; a linear term then makes that subgradient equal to A' multiplier.
 */
final class Planted {
    final Problem problem;
    final double optimum;
    private final Random random;
    private final double[] units;

    /** Rows are in units from {@code 1 / spread} to {@code spread}. */
    Planted(long seed, int p, int q, double spread) {
        random = new Random(seed * 7919 + 1_000_003L * p + q);
        int rows = 4 + random.nextInt(27);
        units = Draws.vector(rows, i -> Math.pow(spread, random.nextDouble(-1, 1)));
        double[] multiplier = Draws.vector(rows, i -> random.nextGaussian() / units[i]);
        double[] c = new double[rows];
        double sum = 0;
        Problem.Builder builder = Problem.builder(rows);
        for (int k = 0; k < p + q; k++) {
            LinearMap map = map();
            double[] x = new double[map.columns()];
            ConvexFunction function = function(x, Draws.transposeTimes(map, multiplier));
            double[] image = Draws.times(map, x);
            Arrays.setAll(c, i -> c[i] + image[i]);
            sum += function.value(x);
            if (k < p) {
                builder.x(function, map);
            } else {
                builder.y(function, map);
            }
        }
        problem = builder.c(c).build();
        optimum = sum;
    }

    private LinearMap map() {
        int rows = units.length;
        int kind = random.nextInt(6);
        if (kind == 0) {
            return LinearMap.diagonal(units);
        }
        int columns = 1 + random.nextInt(2 * rows);
        double[][] matrix =
                kind == 1 ? Draws.scattered(random, rows, columns, 2) : Draws.gaussian(random, rows, columns);
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                matrix[i][j] *= units[i];
            }
        }
        return kind == 2 ? Draws.matrixFree(LinearMap.dense(matrix)) : LinearMap.dense(matrix);
    }

    /** Fills in x, and returns a function that has {@code price} as a subgradient there. */
    private ConvexFunction function(double[] x, double[] price) {
        int n = x.length;
        double[] v = Draws.gaussian(random, n);
        int kind = random.nextInt(8);
        if (kind < 2) {
            double[][] p = Draws.gram(Draws.gaussian(random, kind == 0 ? n + 2 : 1 + n / 2, n));
            System.arraycopy(v, 0, x, 0, n);
            return Functions.quadratic(p, Draws.minus(price, Draws.times(LinearMap.dense(p), x)));
        }
        ConvexFunction base = switch (kind) {
            case 2 -> Functions.l1(0.7);
            case 3 -> Sets.box(-0.5, 0.5);
            case 4 -> Functions.l2Norm(1);
            case 5 -> Sets.simplex(1);
            case 6 -> Functions.elasticNet(0.5, 1);
            default -> Functions.huber(0.5);
        };
        base.prox(v, 1, x);
        return Wrappers.plusLinear(base, Draws.minus(price, Draws.minus(v, x)));
    }

    /** The largest entry of Ax + By - c, each row in its own unit, over the largest entry of c or 1. */
    double violation(Result result) {
        double[] c = problem.c();
        double[] residual = Draws.vector(c.length, i -> -c[i]);
        for (Block block : problem.blocks()) {
            double[] image = Draws.times(block.map(), result.block(block.name()));
            Arrays.setAll(residual, i -> residual[i] + image[i]);
        }
        return Draws.largest(Draws.vector(c.length, i -> residual[i] / units[i]))
                / Math.max(1, Draws.largest(Draws.vector(c.length, i -> c[i] / units[i])));
    }
}
