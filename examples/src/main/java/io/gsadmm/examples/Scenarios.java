package io.gsadmm.examples;

import io.gsadmm.Solver;
import io.gsadmm.modelling.Constraint;
import io.gsadmm.modelling.Model;
import io.gsadmm.modelling.Solution;
import io.gsadmm.modelling.Variable;
import io.gsadmm.parallel.ParallelSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** A plan in two stages: build capacity now, and ship from it in each of 500 scenarios of demand. */
public final class Scenarios {
    public static final int PLANTS = 6;
    public static final int MARKETS = 8;
    public static final double SHORTFALL_COST = 20;

    public final double[] buildingCosts;

    /** From each plant to each market. */
    public final double[] shippingCosts;

    public final double[][] demands;

    public final Model model = new Model();
    final Variable capacity = model.variable("capacity", PLANTS);
    final List<Variable> shipments = new ArrayList<>();
    final List<Constraint> supplied = new ArrayList<>();

    /** States the plan for so many equally likely scenarios. */
    public Scenarios(int count) {
        Random random = new Random(1);
        buildingCosts = random.doubles(PLANTS, 3, 5).toArray();
        shippingCosts = random.doubles(PLANTS * MARKETS, 1, 8).toArray();
        demands = new double[count][];
        Arrays.setAll(demands, s -> random.doubles(MARKETS, 10, 100).toArray());

        model.atLeast(capacity, 0);
        model.minimise(capacity.dot(buildingCosts));
        for (int s = 0; s < count; s++) {
            Variable shipped = model.variable("shipped " + s, PLANTS, MARKETS);
            Variable shortfall = model.variable("shortfall " + s, MARKETS);
            model.atLeast(shipped, 0);
            model.atLeast(shortfall, 0);
            model.atMost(shipped.rowSums(), capacity);
            supplied.add(model.equal(shipped.columnSums().plus(shortfall), demands[s]));
            model.minimise(shipped.dot(shippingCosts)
                    .plus(shortfall.sum().times(SHORTFALL_COST))
                    .times(1.0 / count));
            shipments.add(shipped);
        }
    }

    /** Prints what to build. */
    public static void main(String[] args) {
        Scenarios plan = new Scenarios(500);
        try (Solver solver = ParallelSolver.create()) {
            Solution solution = plan.model.solve(solver);
            System.out.println(solution);
            double[] capacity = solution.value(plan.capacity);
            for (int plant = 0; plant < PLANTS; plant++) {
                System.out.printf("build %.1f at plant %d%n", capacity[plant], plant);
            }
        }
    }
}
