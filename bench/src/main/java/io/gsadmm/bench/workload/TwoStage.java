package io.gsadmm.bench.workload;

import io.gsadmm.Block;
import io.gsadmm.ConvexFunction;
import io.gsadmm.Problem;
import io.gsadmm.examples.Scenarios;
import io.gsadmm.function.Functions;
import io.gsadmm.function.Sets;
import io.gsadmm.function.Wrappers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.sparse.Triplets;
import io.gsadmm.linear.LinearMap;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The two-stage plan, split by scenario: each is a small LP with its own copy of the capacities, which must agree. */
public final class TwoStage {
    private static final int PLANTS = Scenarios.PLANTS;
    private static final int MARKETS = Scenarios.MARKETS;
    private static final int SHIPMENTS = PLANTS * MARKETS;
    private static final int SIZE = PLANTS + SHIPMENTS + MARKETS;

    private TwoStage() {}

    /**
     * A scenario's variables are the capacities, the shipments and the shortfalls. With {@code congestion}, each of the
     * last two costs that times its square more.
     */
    public static Problem problem(Scenarios plan, double congestion) {
        return problem(plan, congestion, 1);
    }

    /** The same with each scenario several times, which leaves the best plan as it is. */
    static Problem problem(Scenarios plan, double congestion, int copies) {
        int count = copies * plan.demands.length;
        Triplets rows = new Triplets();
        Triplets copy = new Triplets();
        for (int k = 0; k < SHIPMENTS; k++) {
            rows.add(k % MARKETS, PLANTS + k, 1);
            rows.add(MARKETS + k / MARKETS, PLANTS + k, -1);
        }
        IntStream.range(0, MARKETS).forEach(k -> rows.add(k, PLANTS + SHIPMENTS + k, 1));
        IntStream.range(0, PLANTS).forEach(k -> rows.add(MARKETS + k, k, 1));
        IntStream.range(0, PLANTS).forEach(k -> copy.add(k, k, 1));
        double[] costs = Vectors.of(
                SIZE,
                j -> j < PLANTS
                        ? 0
                        : (j < PLANTS + SHIPMENTS ? plan.shippingCosts[j - PLANTS] : Scenarios.SHORTFALL_COST) / count);
        LinearMap curvature = LinearMap.diagonal(Vectors.of(SIZE, j -> j < PLANTS ? 0 : 2 * congestion / count));
        ConvexFunction cost = Wrappers.restrict(Functions.quadratic(curvature, costs), 0, Double.POSITIVE_INFINITY);
        Problem.Builder builder = Problem.builder(count * PLANTS);
        for (int s = 0; s < count; s++) {
            double[] lower = Arrays.copyOf(plan.demands[s % plan.demands.length], MARKETS + PLANTS);
            double[] upper = Vectors.of(lower.length, i -> i < MARKETS ? lower[i] : Double.POSITIVE_INFINITY);
            ConvexFunction scenario = Wrappers.subjectTo(cost, rows.toMap(lower.length, SIZE), lower, upper);
            builder.x(Block.of(scenario, copy.toMap(PLANTS, SIZE)).atRow(s * PLANTS));
        }
        return builder.y(
                        Wrappers.plusLinear(Sets.nonNegative(), plan.buildingCosts),
                        LinearMap.stackedIdentity(PLANTS, count).negate())
                .build();
    }
}
