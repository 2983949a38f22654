package io.gsadmm.bench.workload;

import io.gsadmm.Block;
import io.gsadmm.Problem;
import io.gsadmm.function.Functions;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.linear.LinearMap;

/** Resource sharing: every block is dense and touches every row. */
final class Sharing {
    static final int RESOURCES = 576;
    static final int ACTIVITIES = 160;
    static final String DESCRIPTION = "p + q users share " + RESOURCES + " resources. Each has " + ACTIVITIES
            + " activities, a dense quadratic cost and a dense map onto every row.";

    private Sharing() {}

    static Problem problem(int p, int q, int resources, int activities) {
        Draws draws = new Draws(1);
        Problem.Builder builder = Problem.builder(resources);
        double[] supply = new double[resources];
        double[] use = new double[resources];
        for (int i = 0; i < p + q; i++) {
            LinearMap map = LinearMap.dense(draws.matrix(resources, activities));
            // The supply is what some plan uses, so the problem is feasible even with few users.
            map.apply(draws.vector(activities, 1), use);
            Vectors.addMultiple(1, use, supply, resources);
            Block user = Block.of(
                    Functions.leastSquares(draws.matrix(2 * activities, activities), draws.vector(2 * activities, 1)),
                    map);
            if (i < p) {
                builder.x(user);
            } else {
                builder.y(user);
            }
        }
        return builder.c(supply).build();
    }
}
