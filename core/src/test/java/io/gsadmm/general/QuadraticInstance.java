package io.gsadmm.general;

import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.function.Functions;
import io.gsadmm.linear.LinearMap;
import io.gsadmm.serial.SerialSolver;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/**
 * A random quadratic problem with maps of full column rank and a known solution. A point is its blocks, then lambda.
 */
final class QuadraticInstance {
    final Problem problem;
    final double[][] solution;

    QuadraticInstance(Random random, int p, int q) {
        int rows = 5 + random.nextInt(4);
        solution = new double[p + q + 1][];
        solution[p + q] = Draws.gaussian(random, rows);
        double[] c = new double[rows];
        Problem.Builder builder = Problem.builder(rows);
        for (int k = 0; k < p + q; k++) {
            int n = 1 + random.nextInt(4);
            LinearMap map = LinearMap.dense(Draws.gaussian(random, rows, n));
            double[][] hessian = Draws.gram(Draws.gaussian(random, n + 1, n));
            solution[k] = Draws.gaussian(random, n);
            double[] slope = Draws.minus(
                    Draws.transposeTimes(map, solution[p + q]), Draws.times(LinearMap.dense(hessian), solution[k]));
            double[] image = Draws.times(map, solution[k]);
            Arrays.setAll(c, i -> c[i] + image[i]);
            if (k < p) {
                builder.x(Functions.quadratic(hessian, slope), map);
            } else {
                builder.y(Functions.quadratic(hessian, slope), map);
            }
        }
        problem = builder.c(c).build();
    }

    Result solve(Settings settings) {
        return SerialSolver.create().solve(problem, settings);
    }

    /** The points w^0 = 0, w^1, ..., w^count of the engine. */
    List<double[][]> iterates(Settings settings, int count) {
        List<double[][]> points = new ArrayList<>();
        points.add(Arrays.stream(solution).map(part -> new double[part.length]).toArray(double[][]::new));
        solve(settings.withMaxIterations(count).withStoppingRule(iterate -> {
            double[][] point = new double[solution.length][];
            Arrays.setAll(point, k -> copy(k == solution.length - 1 ? iterate.multiplier() : iterate.block(k)));
            points.add(point);
            return Optional.empty();
        }));
        return points;
    }

    private static double[] copy(DoubleBuffer view) {
        return Draws.vector(view.remaining(), view::get);
    }

    double objective(double[][] w) {
        double sum = 0;
        for (int k = 0; k < w.length - 1; k++) {
            sum += problem.blocks().get(k).function().orElseThrow().value(w[k]);
        }
        return sum;
    }

    /** The sum of the images of the blocks from {@code from} up to, but not including, {@code to}. */
    double[] image(double[][] w, int from, int to) {
        double[] sum = new double[problem.rows()];
        for (int k = from; k < to; k++) {
            double[] image = Draws.times(problem.blocks().get(k).map(), w[k]);
            Arrays.setAll(sum, i -> sum[i] + image[i]);
        }
        return sum;
    }

    double[] residual(double[][] w) {
        return Draws.minus(image(w, 0, w.length - 1), problem.c());
    }
}
