package io.gsadmm.bench.workload;

import io.gsadmm.Block;
import io.gsadmm.Problem;
import io.gsadmm.function.Functions;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.linear.LinearMap;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The lasso by consensus: each shard's coefficients must equal the shared ones. */
final class Consensus {
    private static final int FEATURES = 576;
    private static final int SHARD = 768;
    private static final int ACTIVE_ONE_IN = 8;
    private static final double PENALTY_PER_SHARD = 0.05;

    static final String DESCRIPTION = "The lasso on p shards of " + SHARD + " observations. The " + FEATURES
            + " shared coefficients are cut into q blocks.";

    private Consensus() {}

    static Problem problem(int p, int q) {
        Require.that(q <= FEATURES, "q must be at most %d, but is %d", FEATURES, q);
        Draws draws = new Draws(2);
        double[] truth = draws.vector(FEATURES, 1);
        Arrays.setAll(truth, j -> j % ACTIVE_ONE_IN == 0 ? truth[j] : 0);
        Problem.Builder builder = Problem.builder(p * FEATURES);
        for (int i = 0; i < p; i++) {
            double[][] a = draws.matrix(SHARD, FEATURES);
            double[] b = draws.vector(SHARD, 0.1);
            Arrays.setAll(b, k -> b[k] + Vectors.dot(a[k], truth, FEATURES));
            builder.x(Block.of(Functions.leastSquares(a, b), LinearMap.identity(FEATURES))
                    .atRow(i * FEATURES));
        }
        for (int j = 0; j < q; j++) {
            builder.y(Functions.l1(p * PENALTY_PER_SHARD), copies(p, j * FEATURES / q, (j + 1) * FEATURES / q));
        }
        return builder.build();
    }

    /** Subtracts the coefficients from {@code from} up to {@code to} on every shard's rows. */
    private static LinearMap copies(int shards, int from, int to) {
        int size = to - from;
        int[] columns = IntStream.range(0, shards * size).map(k -> k % size).toArray();
        int[] rows = IntStream.range(0, columns.length)
                .map(k -> k / size * FEATURES + from + columns[k])
                .toArray();
        double[] values = new double[columns.length];
        Arrays.fill(values, -1);
        return LinearMap.sparse(shards * FEATURES, size, rows, columns, values);
    }
}
