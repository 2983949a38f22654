package io.gsadmm.examples;

import io.gsadmm.Solver;
import io.gsadmm.function.Functions;
import io.gsadmm.modelling.Constraint;
import io.gsadmm.modelling.Model;
import io.gsadmm.modelling.Solution;
import io.gsadmm.modelling.Variable;
import io.gsadmm.parallel.ParallelSolver;
import java.util.Arrays;
import java.util.Random;

/** Rebalances 200 holdings for return against risk, with limits on each sector and a cost for every trade. */
public final class Portfolio {
    public static final int ASSETS = 200;
    public static final int SECTORS = 10;
    public static final double LARGEST_HOLDING = 0.04;
    public static final double SECTOR_LIMIT = 0.13;
    public static final double TRADING_COST = 0.02;

    public final double[] expectedReturn;
    public final double[] ownVariance;
    public final double[][] loadings = new double[5][];
    public final double[] held = new double[ASSETS];

    public final Model model = new Model();
    final Variable weights = model.variable("weights", SECTORS, ASSETS / SECTORS);
    final Constraint budget;
    final Constraint sectorLimits;

    /** States the choice. */
    public Portfolio() {
        Random random = new Random(1);
        expectedReturn = random.doubles(ASSETS, 0.02, 0.10).toArray();
        ownVariance = random.doubles(ASSETS, 0.1, 0.4).toArray();
        Arrays.setAll(loadings, factor -> random.doubles(ASSETS, -0.2, 0.4).toArray());
        Arrays.fill(held, 1.0 / ASSETS);

        model.maximise(weights.dot(expectedReturn));
        model.minimise(Functions.sumOfSquares(1), weights.mappedBy(loadings));
        model.minimise(Functions.sumOfSquares(ownVariance), weights);
        model.minimise(Functions.l1(TRADING_COST), weights.minus(held));
        model.between(weights, 0, LARGEST_HOLDING);
        budget = model.equal(weights.sum(), 1);
        sectorLimits = model.atMost(weights.rowSums(), SECTOR_LIMIT);
    }

    /** Prints the trades, and what the limits cost. */
    public static void main(String[] args) {
        Portfolio portfolio = new Portfolio();
        try (Solver solver = ParallelSolver.create()) {
            Solution solution = portfolio.model.solve(solver);
            double[] trades = solution.value(portfolio.weights.minus(portfolio.held));
            System.out.println(solution);
            System.out.printf(
                    "%d of %d holdings change%n",
                    Arrays.stream(trades).filter(trade -> trade != 0).count(), ASSETS);
            double[] shares = solution.value(portfolio.weights.rowSums());
            double[] prices = solution.dualPrice(portfolio.sectorLimits);
            for (int sector = 0; sector < SECTORS; sector++) {
                System.out.printf(
                        "sector %d holds %.3f; its limit costs %.4f%n", sector, shares[sector], prices[sector]);
            }
        }
    }
}
