package io.gsadmm.examples;

import io.gsadmm.Solver;
import io.gsadmm.function.Functions;
import io.gsadmm.modelling.Constraint;
import io.gsadmm.modelling.Expression;
import io.gsadmm.modelling.Model;
import io.gsadmm.modelling.Solution;
import io.gsadmm.modelling.Variable;
import io.gsadmm.parallel.ParallelSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Charges 10,000 vehicles within a day at the least cost, under the limit of the feeder that they share. */
public final class Vehicles {
    public static final int HOURS = 24;

    /** For each vehicle, the most that it can draw in each hour: nothing while it is away. */
    public final double[][] rates;

    public final double[] needs;

    /** What each owner would pay to avoid charging in each hour. */
    public final double[][] dislikes;

    public final double[] otherLoad = new double[HOURS];
    public final double feederLimit;

    /** Supplying a load costs this times its square. */
    public final double supplyCost;

    public final Model model = new Model();
    final List<Variable> charges = new ArrayList<>();
    final Expression load;
    final Constraint feeder;

    /** States the plan for so many vehicles. */
    public Vehicles(int count) {
        Random random = new Random(1);
        rates = new double[count][];
        dislikes = new double[count][];
        needs = random.doubles(count, 5, 30).toArray();
        Arrays.setAll(rates, i -> plugged(random));
        Arrays.setAll(dislikes, i -> random.doubles(HOURS, 0, 0.02).toArray());
        Arrays.setAll(otherLoad, hour -> count * (1.2 + 0.6 * Math.cos((hour - 6) * Math.PI / 12)));
        feederLimit = 1.2 * count + 1.165 * Arrays.stream(needs).sum() / HOURS;
        supplyCost = 0.02 / count;

        for (int i = 0; i < count; i++) {
            Variable charge = model.variable("vehicle " + i, HOURS);
            model.between(charge, new double[HOURS], rates[i]);
            model.equal(charge.sum(), needs[i]);
            model.minimise(charge.dot(dislikes[i]));
            charges.add(charge);
        }
        load = Expression.sumOf(charges).plus(otherLoad);
        model.minimise(Functions.sumOfSquares(supplyCost), load);
        feeder = model.atMost(load, feederLimit);
    }

    /** The day starts at noon. */
    private static double[] plugged(Random random) {
        double[] rate = new double[HOURS];
        Arrays.fill(rate, random.nextInt(0, 10), random.nextInt(18, HOURS + 1), random.nextBoolean() ? 3.7 : 7.4);
        return rate;
    }

    /** Prints the load, and what more room on the feeder would save. */
    public static void main(String[] args) {
        Vehicles fleet = new Vehicles(10_000);
        System.out.print(fleet.model.describe());
        try (Solver solver = ParallelSolver.create()) {
            Solution solution = fleet.model.solve(solver);
            System.out.println(solution);
            double[] load = solution.value(fleet.load);
            double[] prices = solution.dualPrice(fleet.feeder);
            for (int hour = 0; hour < HOURS; hour++) {
                System.out.printf(
                        "%02d:00 %6.0f kW, feeder price %.4f%n",
                        (hour + 12) % HOURS, load[hour], Math.abs(prices[hour]));
            }
        }
    }
}
