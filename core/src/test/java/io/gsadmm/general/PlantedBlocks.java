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

/** Blocks from the catalogue around a known solution, with each row and each variable in a unit of its own. */
final class PlantedBlocks {
    final Problem problem;
    final double optimum;
    private final Random random;
    private final Random unitDraws;
    private final double spread;

    /** A function in the planted units, and the same function of {@code units * x}. */
    private record Twins(ConvexFunction plain, ConvexFunction scaled) {}

    /** Without {@code cones}, every function is piecewise quadratic. */
    PlantedBlocks(long seed, double spread, boolean cones) {
        random = new Random(seed);
        unitDraws = new Random(~seed);
        this.spread = spread;
        int rows = 4 + random.nextInt(12);
        double[] rowUnits = Draws.vector(rows, i -> unit());
        double[] multiplier = Draws.gaussian(random, rows);
        double[] c = new double[rows];
        double sum = 0;
        Problem.Builder builder = Problem.builder(rows);
        for (int k = 2 + random.nextInt(4); k > 0; k--) {
            int n = 2 + random.nextInt(8);
            double[][] a = Draws.gaussian(random, rows, n);
            int kind = random.nextInt(cones ? 8 : 6);
            double shared = unit();
            double[] units = Draws.vector(n, j -> kind < 3 ? unit() : shared);
            Twins f = twins(kind, units);
            double[] v = Draws.gaussian(random, n);
            double[] x = new double[n];
            f.plain.prox(v, 1, x);
            double[] tilt = Draws.minus(Draws.transposeTimes(LinearMap.dense(a), multiplier), Draws.minus(v, x));
            sum += f.plain.value(x) + Draws.dot(tilt, x);
            Arrays.setAll(c, i -> c[i] + rowUnits[i] * Draws.dot(a[i], x));
            Arrays.setAll(a, i -> Draws.vector(n, j -> rowUnits[i] * a[i][j] / units[j]));
            Block block = Block.of(
                    Wrappers.plusLinear(f.scaled, Draws.vector(n, j -> tilt[j] / units[j])), LinearMap.dense(a));
            builder = k % 2 == 0 ? builder.x(block) : builder.y(block);
        }
        problem = builder.c(c).build();
        optimum = sum;
    }

    private double unit() {
        return Math.pow(spread, unitDraws.nextDouble(-1, 1));
    }

    private static Twins twins(int kind, double[] units) {
        int n = units.length;
        double u = units[0];
        double[] ones = Draws.vector(n, j -> 1);
        return switch (kind) {
            case 0 -> new Twins(Functions.l1(0.7), Functions.l1(Draws.vector(n, j -> 0.7 / units[j])));
            case 1 -> new Twins(Sets.box(-1, 1), Sets.box(Draws.vector(n, j -> -units[j]), units));
            case 2 ->
                new Twins(
                        Functions.quadratic(LinearMap.identity(n), new double[n]),
                        Functions.leastSquares(LinearMap.diagonal(Draws.vector(n, j -> 1 / units[j])), new double[n]));
            case 3 -> new Twins(Functions.elasticNet(0.5, 1), Functions.elasticNet(0.5 / u, 1 / (u * u)));
            case 4 -> new Twins(Functions.huber(0.5), Wrappers.scale(Functions.huber(0.5 * u), 1 / (u * u)));
            case 5 ->
                new Twins(Functions.hinge(ones), Wrappers.scale(Wrappers.shift(Functions.hinge(ones), u - 1), 1 / u));
            case 6 -> new Twins(Functions.l2Norm(1), Functions.l2Norm(1 / u));
            default -> new Twins(Sets.simplex(1), Sets.simplex(u));
        };
    }

    /** The largest miss of a row, beside the size of its terms. */
    double violation(Result result) {
        double[] miss = problem.c();
        double[] terms = Draws.vector(miss.length, i -> Math.abs(miss[i]));
        for (Block block : problem.blocks()) {
            double[] x = result.block(block.name());
            block.map().visitEntries((i, j, value) -> {
                miss[i] -= value * x[j];
                terms[i] += Math.abs(value * x[j]);
            });
        }
        return Draws.largest(Draws.vector(miss.length, i -> miss[i] / terms[i]));
    }
}
