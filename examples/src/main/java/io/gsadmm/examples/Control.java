package io.gsadmm.examples;

import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.function.Functions;
import io.gsadmm.modelling.Constraint;
import io.gsadmm.modelling.Model;
import io.gsadmm.modelling.PreparedModel;
import io.gsadmm.modelling.Solution;
import io.gsadmm.modelling.Variable;
import io.gsadmm.parallel.ParallelSolver;
import java.util.Arrays;
import java.util.Random;

/**
 * Model predictive control of six masses on springs. At each of 200 steps it plans 200 steps ahead, applies the first
 * forces, and solves again from the state that it then measures.
 */
public final class Control {
    public static final int STEPS = 200;
    public static final int MASSES = 6;
    public static final int MOTORS = 3;
    public static final double LARGEST_FORCE = 0.5;
    public static final double EFFORT = 1;
    private static final double TICK = 0.5;

    /** The next state is {@code a state + b forces}; a state is the positions, then the speeds. */
    public final double[][] a = new double[2 * MASSES][2 * MASSES];

    public final double[][] b = new double[2 * MASSES][MOTORS];

    public final Model model = new Model();
    public final Constraint start;
    final Variable states = model.variable("states", STEPS + 1, 2 * MASSES);
    final Variable forces = model.variable("forces", STEPS, MOTORS);

    /** States the plan from a first state. */
    public Control(double[] first) {
        discretise();

        model.minimise(Functions.sumOfSquares(1), states);
        model.minimise(Functions.sumOfSquares(EFFORT), forces);
        for (int t = 0; t < STEPS; t++) {
            model.equal(
                    states.row(t + 1),
                    states.row(t).mappedBy(a).plus(forces.row(t).mappedBy(b)));
        }
        model.between(forces, -LARGEST_FORCE, LARGEST_FORCE);
        start = model.equal(states.row(0), first);
    }

    /** Each speed follows the springs to both neighbours, and each position follows the new speed. */
    private void discretise() {
        for (int i = 0; i < MASSES; i++) {
            double[] speed = a[MASSES + i];
            for (int j = Math.max(0, i - 1); j <= Math.min(MASSES - 1, i + 1); j++) {
                speed[j] = i == j ? -2 * TICK : TICK;
            }
            speed[MASSES + i] = 1;
            b[MASSES + i][i / 2] = i % 2 == 0 ? TICK : 0;
            b[i][i / 2] = TICK * b[MASSES + i][i / 2];
            Arrays.setAll(a[i], j -> TICK * speed[j]);
            a[i][i] += 1;
        }
    }

    /** A state far enough from rest for the motors to reach their limits. */
    public static double[] disturbed() {
        return new Random(1).doubles(2 * MASSES, -2, 2).toArray();
    }

    /** The state after a plan's first step, and a little noise. */
    public double[] measure(Solution plan, Random noise) {
        return Arrays.stream(plan.value(states.row(1)))
                .map(entry -> entry + 0.05 * noise.nextGaussian())
                .toArray();
    }

    /** Prints how the cost of the plan falls. */
    public static void main(String[] args) {
        Control control = new Control(disturbed());
        Random noise = new Random(2);
        try (Solver solver = ParallelSolver.create();
                PreparedModel prepared = control.model.prepare(solver)) {
            for (int step = 0; step < STEPS; step++) {
                Solution plan = prepared.solve();
                if (step % 40 == 0 || plan.status() != Status.SOLVED) {
                    System.out.println("step " + step + ": " + plan);
                }
                prepared.setRightHandSide(control.start, control.measure(plan, noise));
            }
        }
    }
}
