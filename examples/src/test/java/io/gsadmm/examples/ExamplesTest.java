package io.gsadmm.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.modelling.PreparedModel;
import io.gsadmm.modelling.Solution;
import io.gsadmm.parallel.ParallelSolver;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Each answer is checked by optimality conditions or a dual bound, worked out here from the example's data alone. */
class ExamplesTest {
    private final Solver solver = ParallelSolver.withThreads(2);

    @AfterEach
    void close() {
        solver.close();
    }

    private static double dot(double[] a, double[] b) {
        return MathArrays.linearCombination(a, b);
    }

    private static Solution solved(Solution solution) {
        assertThat(solution.status()).isEqualTo(Status.SOLVED);
        return solution;
    }

    @Test
    void noHoldingOfThePortfolioGainsFromATrade() {
        Portfolio example = new Portfolio();
        Solution solution = solved(example.model.solve(solver));
        double[] w = solution.value(example.weights);
        double[] sectorPrices = solution.dualPrice(example.sectorLimits);
        double[] shares = solution.value(example.weights.rowSums());
        assertThat(Arrays.stream(w).sum()).isCloseTo(1, within(1e-5));
        assertThat(Arrays.stream(sectorPrices).max().orElseThrow()).isPositive();
        for (int k = 0; k < shares.length; k++) {
            assertThat(shares[k]).isLessThan(Portfolio.SECTOR_LIMIT + 1e-6);
            assertThat(sectorPrices[k]).isBetween(0.0, shares[k] > Portfolio.SECTOR_LIMIT - 1e-6 ? 1 : 0.0);
        }
        for (int i = 0; i < w.length; i++) {
            double gain = example.expectedReturn[i]
                    - 2 * example.ownVariance[i] * w[i]
                    - solution.dualPrice(example.budget)[0]
                    - sectorPrices[i / (w.length / shares.length)];
            for (double[] factor : example.loadings) {
                gain -= 2 * factor[i] * dot(factor, w);
            }
            double buying = gain - Portfolio.TRADING_COST * (w[i] >= example.held[i] ? 1 : -1);
            double selling = -gain - Portfolio.TRADING_COST * (w[i] <= example.held[i] ? 1 : -1);
            assertThat(w[i]).isBetween(0.0, Portfolio.LARGEST_HOLDING);
            assertThat(w[i] < Portfolio.LARGEST_HOLDING ? buying : 0).isLessThan(1e-5);
            assertThat(w[i] > 0 ? selling : 0).isLessThan(1e-5);
        }
    }

    @Test
    void everyPlanOfTheControllerIsStationary() {
        double[] state = Control.disturbed();
        Control example = new Control(state);
        Random noise = new Random(2);
        int iterations = 0;
        try (PreparedModel prepared = example.model.prepare(solver)) {
            for (int step = 0; step < Control.STEPS; step++) {
                Solution plan =
                        solved(prepared.setRightHandSide(example.start, state).solve());
                checkPlan(example, state, plan);
                state = example.measure(plan, noise);
                iterations += step < Control.STEPS / 2 ? 0 : plan.iterations();
            }
        }
        assertThat(iterations).isLessThan(new Control(state).model.solve(solver).iterations() * Control.STEPS / 4);
    }

    /** Runs the forces through the dynamics, and the costs' gradient back. */
    private static void checkPlan(Control example, double[] first, Solution plan) {
        RealMatrix a = MatrixUtils.createRealMatrix(example.a);
        RealMatrix b = MatrixUtils.createRealMatrix(example.b);
        double[][] forces = plan.matrix(example.forces);
        double[][] states = plan.matrix(example.states);
        assertThat(states[0]).containsExactly(first, within(1e-5));
        double[] adjoint = new double[first.length];
        double scale = Math.sqrt(plan.objective());
        for (int t = Control.STEPS - 1; t >= 0; t--) {
            assertThat(MathArrays.distance(
                            states[t + 1], MathArrays.ebeAdd(a.operate(states[t]), b.operate(forces[t]))))
                    .isLessThan(1e-5 * scale);
            adjoint = MathArrays.ebeAdd(a.preMultiply(adjoint), MathArrays.scale(2, states[t + 1]));
            double[] gradient =
                    MathArrays.ebeAdd(b.preMultiply(adjoint), MathArrays.scale(2 * Control.EFFORT, forces[t]));
            for (int k = 0; k < gradient.length; k++) {
                double moved = Math.max(
                        -Control.LARGEST_FORCE, Math.min(Control.LARGEST_FORCE, forces[t][k] - gradient[k] / scale));
                assertThat(Math.abs(moved - forces[t][k])).isLessThan(1e-4);
            }
        }
    }

    @Test
    void theFleetMeetsTheBoundFromChargingInTheCheapestHours() {
        Vehicles example = new Vehicles(10_000);
        Solution solution = solved(example.model.solve(solver));
        assertThat(solution.iterations()).isLessThanOrEqualTo(500);
        double[] load = solution.value(example.load);
        double[] feeder = solution.dualPrice(example.feeder);
        assertThat(Arrays.stream(feeder).min().orElseThrow()).isNegative();
        double[] prices = new double[Vehicles.HOURS];
        double bound = 0;
        for (int hour = 0; hour < prices.length; hour++) {
            assertThat(load[hour]).isLessThan(example.feederLimit * (1 + 1e-5));
            assertThat(feeder[hour]).isNotPositive();
            prices[hour] = 2 * example.supplyCost * load[hour] - feeder[hour];
            bound += prices[hour] * example.otherLoad[hour]
                    - example.supplyCost * load[hour] * load[hour]
                    + feeder[hour] * example.feederLimit;
        }
        double cost = example.supplyCost * dot(load, load);
        for (int i = 0; i < example.needs.length; i++) {
            double[] charge = solution.value(example.charges.get(i));
            assertThat(Arrays.stream(charge).sum()).isCloseTo(example.needs[i], within(1e-9));
            assertThat(Arrays.stream(MathArrays.ebeSubtract(example.rates[i], charge))
                            .min()
                            .orElseThrow())
                    .isNotNegative();
            cost += dot(charge, example.dislikes[i]);
            bound += cheapest(
                    MathArrays.ebeAdd(prices, example.dislikes[i]), example.rates[i].clone(), example.needs[i]);
        }
        assertThat(cost).isCloseTo(bound, withinPercentage(1e-3));
        assertThat(solution.objective()).isCloseTo(bound, withinPercentage(1e-3));
    }

    private static double cheapest(double[] prices, double[] rates, double need) {
        MathArrays.sortInPlace(prices, rates);
        double cost = 0;
        double left = need;
        for (int k = 0; k < prices.length; k++) {
            cost += prices[k] * Math.min(left, rates[k]);
            left -= Math.min(left, rates[k]);
        }
        return cost;
    }

    @Test
    void theTwoStagePlanMeetsTheBoundOfItsDual() {
        Scenarios example = new Scenarios(500);
        Solution solution = solved(example.model.solve(solver));
        double[] capacity = solution.value(example.capacity);
        double[] rents = new double[Scenarios.PLANTS];
        double cost = dot(capacity, example.buildingCosts);
        double bound = 0;
        for (int s = 0; s < 500; s++) {
            double[] prices = solution.dualPrice(example.supplied.get(s));
            double[][] shipped = solution.matrix(example.shipments.get(s));
            double[] unmet = example.demands[s].clone();
            assertThat(Arrays.stream(prices).max().orElseThrow()).isLessThan(Scenarios.SHORTFALL_COST / 500 + 1e-7);
            for (int plant = 0; plant < rents.length; plant++) {
                double[] fares = MathArrays.scale(
                        1.0 / 500,
                        Arrays.copyOfRange(example.shippingCosts, plant * unmet.length, (plant + 1) * unmet.length));
                rents[plant] +=
                        Arrays.stream(MathArrays.ebeSubtract(prices, fares)).reduce(0, Math::max);
                assertThat(Arrays.stream(shipped[plant]).sum()).isLessThan(capacity[plant] + 1e-3);
                unmet = MathArrays.ebeSubtract(unmet, shipped[plant]);
                cost += dot(fares, shipped[plant]);
            }
            cost += Arrays.stream(unmet).map(entry -> Math.max(0, entry)).sum() * Scenarios.SHORTFALL_COST / 500;
            bound += dot(prices, example.demands[s]);
        }
        for (int plant = 0; plant < rents.length; plant++) {
            assertThat(rents[plant]).isLessThan(example.buildingCosts[plant] * (1 + 1e-5));
        }
        assertThat(cost).isCloseTo(bound, withinPercentage(1e-3));
    }

    @Test
    void theProgramsRun() {
        PrintStream screen = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            Stream.<Consumer<String[]>>of(Portfolio::main, Control::main, Vehicles::main, Scenarios::main)
                    .forEach(main -> main.accept(new String[0]));
        } finally {
            System.setOut(screen);
        }
        List<String> outcomes = printed.toString(StandardCharsets.UTF_8)
                .lines()
                .filter(line -> line.contains("iterations"))
                .toList();
        assertThat(outcomes).hasSize(8).allMatch(line -> line.contains("SOLVED"));
    }
}
