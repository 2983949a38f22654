package io.gsadmm.bench.method;

import io.gsadmm.WarmStart;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.setup.Plan;
import io.gsadmm.internal.setup.block.BlockSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;

/**
 * A point (x_1, ..., x_m, lambda), with the operations that splitting methods are made of. Blocks that are updated from
 * one {@code pull} are updated "at the same time"; taking a new residual in between makes them sequential.
 */
final class Splitting {
    private final Plan plan;
    private final double multiplierScale;
    private final List<double[]> states = new ArrayList<>();
    private final List<double[]> variables = new ArrayList<>();
    private final double[] lambda;

    Splitting(Plan plan, WarmStart start, double multiplierScale) {
        this.plan = plan;
        this.multiplierScale = multiplierScale;
        for (int i = 0; i < size(); i++) {
            BlockSolver solver = plan.solvers().get(i);
            variables.add(start.block(i));
            states.add(new double[solver.stateSize()]);
            solver.load(variables.get(i), states.get(i));
        }
        lambda = MathArrays.scale(1 / multiplierScale, plan.scaleMultiplier(start.multiplier()));
    }

    /** The number m of blocks. */
    int size() {
        return plan.solvers().size();
    }

    /** The number of blocks in the problem's first group. */
    int p() {
        return plan.problem().p();
    }

    /** r = sum A_i x_i - c. */
    double[] residual() {
        double[] r = MathArrays.scale(-1, plan.c());
        for (int i = 0; i < size(); i++) {
            BlockSolver solver = plan.solvers().get(i);
            double factor = solver.factor();
            double[] state = states.get(i);
            solver.rows().forEachRun((row, offset, length) -> {
                for (int k = 0; k < length; k++) {
                    r[row + k] += factor * state[offset + k];
                }
            });
        }
        return r;
    }

    /** lambda - step r, leaving lambda as it is. */
    double[] shiftedMultiplier(double step, double[] r) {
        double[] shifted = lambda.clone();
        Vectors.addMultiple(-step, r, shifted, r.length);
        return shifted;
    }

    /** lambda -= step r. */
    void moveMultiplier(double step, double[] r) {
        Vectors.addMultiple(-step, r, lambda, r.length);
    }

    /** lambda - beta r: minus the gradient of the augmented Lagrangian's coupling terms in a block's image. */
    double[] pull(double beta) {
        return shiftedMultiplier(beta, residual());
    }

    /** Updates the blocks from {@code from} up to, but not including, {@code to}, without relaxation. */
    void update(int from, int to, double[] pull, double weight) {
        for (int i = from; i < to; i++) {
            update(i, pull, weight, 1);
        }
    }

    /**
     * Finds the y that minimises {@code f_i(y) - pull' A_i y + (weight / 2) |A_i (y - x_i)|^2}, and moves x_i by
     * {@code relaxation (y - x_i)}.
     */
    void update(int i, double[] pull, double weight, double relaxation) {
        BlockSolver solver = plan.solvers().get(i);
        double factor = solver.factor();
        double[] state = states.get(i);
        double[] target = new double[solver.rows().size()];
        solver.rows().forEachRun((row, offset, length) -> {
            for (int k = 0; k < length; k++) {
                target[offset + k] = state[offset + k] + pull[row + k] / (weight * factor);
            }
        });
        double[] next = new double[state.length];
        solver.solve(target, weight * factor * factor, state, next);
        variables.set(i, relax(variables.get(i), solver.variables(next), relaxation));
        states.set(i, relax(state, next, relaxation));
    }

    private static double[] relax(double[] x, double[] y, double relaxation) {
        double[] moved = y.clone();
        if (relaxation != 1) {
            Arrays.setAll(moved, k -> x[k] + relaxation * (y[k] - x[k]));
        }
        return moved;
    }

    Method.Step snapshot(int iteration) {
        return new Method.Step(
                iteration,
                variables.stream().map(double[]::clone).toList(),
                MathArrays.scale(multiplierScale, plan.unscaleMultiplier(lambda)));
    }
}
