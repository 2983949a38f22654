package io.gsadmm.bench.programs;

import io.gsadmm.examples.Control;
import io.gsadmm.examples.Portfolio;
import io.gsadmm.examples.Scenarios;
import io.gsadmm.examples.Vehicles;
import io.gsadmm.model.qp.internal.ProgramData;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The examples, each as one program in the form that a user of a QP solver would give it. */
final class Flat {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private Flat() {}

    /** Hours in which a vehicle is away get no variable. */
    static ProgramData of(Vehicles fleet) {
        Assembly program = new Assembly();
        for (double other : fleet.otherLoad) {
            program.a.add(program.row(other, other), program.column(0, fleet.supplyCost, -NONE, fleet.feederLimit), 1);
        }
        for (int i = 0; i < fleet.needs.length; i++) {
            int need = program.row(fleet.needs[i], fleet.needs[i]);
            for (int hour = 0; hour < Vehicles.HOURS; hour++) {
                if (fleet.rates[i][hour] > 0) {
                    int charge = program.column(fleet.dislikes[i][hour], 0, 0, fleet.rates[i][hour]);
                    program.a.add(need, charge, 1);
                    program.a.add(hour, charge, -1);
                }
            }
        }
        return program.data();
    }

    static ProgramData of(Scenarios plan) {
        Assembly program = new Assembly();
        Arrays.stream(plan.buildingCosts).forEach(cost -> program.column(cost, 0, 0, NONE));
        double chance = 1.0 / plan.demands.length;
        for (double[] demands : plan.demands) {
            int[] markets = Arrays.stream(demands)
                    .mapToInt(demand -> program.row(demand, demand))
                    .toArray();
            for (int plant = 0; plant < Scenarios.PLANTS; plant++) {
                int capacity = program.row(-NONE, 0);
                program.a.add(capacity, plant, -1);
                for (int market = 0; market < markets.length; market++) {
                    int shipped =
                            program.column(chance * plan.shippingCosts[plant * markets.length + market], 0, 0, NONE);
                    program.a.add(capacity, shipped, 1);
                    program.a.add(markets[market], shipped, 1);
                }
            }
            Arrays.stream(markets)
                    .forEach(row ->
                            program.a.add(row, program.column(chance * Scenarios.SHORTFALL_COST, 0, 0, NONE), 1));
        }
        return program.data();
    }

    static ProgramData of(Control control, double[] first) {
        Assembly program = new Assembly();
        int n = first.length;
        int stage = n + Control.MOTORS;
        for (int t = 0; t <= Control.STEPS; t++) {
            for (int i = 0; i < n; i++) {
                int row = t == 0 ? program.row(first[i], first[i]) : program.row(0, 0);
                program.a.add(row, program.column(0, 1, -NONE, NONE), 1);
                for (int j = 0; j < stage && t > 0; j++) {
                    program.a.add(row, (t - 1) * stage + j, j < n ? -control.a[i][j] : -control.b[i][j - n]);
                }
            }
            for (int k = 0; k < Control.MOTORS && t < Control.STEPS; k++) {
                program.column(0, Control.EFFORT, -Control.LARGEST_FORCE, Control.LARGEST_FORCE);
            }
        }
        return program.data();
    }

    /** A trade is what is bought less what is sold. */
    static ProgramData of(Portfolio portfolio) {
        Assembly program = new Assembly();
        int factors = portfolio.loadings.length;
        for (int k = 0; k < factors; k++) {
            program.a.add(program.row(0, 0), program.column(0, 1, -NONE, NONE), -1);
        }
        int budget = program.row(1, 1);
        IntStream.range(0, Portfolio.SECTORS).forEach(k -> program.row(-NONE, Portfolio.SECTOR_LIMIT));
        for (int i = 0; i < Portfolio.ASSETS; i++) {
            int weight = program.column(
                    -portfolio.expectedReturn[i], portfolio.ownVariance[i], 0, Portfolio.LARGEST_HOLDING);
            for (int k = 0; k < factors; k++) {
                program.a.add(k, weight, portfolio.loadings[k][i]);
            }
            program.a.add(budget, weight, 1);
            program.a.add(budget + 1 + i * Portfolio.SECTORS / Portfolio.ASSETS, weight, 1);
            int trade = program.row(portfolio.held[i], portfolio.held[i]);
            program.a.add(trade, weight, 1);
            program.a.add(trade, program.column(Portfolio.TRADING_COST, 0, 0, NONE), -1);
            program.a.add(trade, program.column(Portfolio.TRADING_COST, 0, 0, NONE), 1);
        }
        return program.data();
    }
}
