package io.gsadmm.modelling;

import io.gsadmm.ConvexFunction;
import io.gsadmm.function.Functions;
import io.gsadmm.linear.LinearMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;

/** Agents with terms and constraints of every kind that the layer treats apart, on shared rows. It is feasible. */
final class RandomModel {
    private static final int SIZE = 3;

    final Model model = new Model();
    private final List<Variable> agents = new ArrayList<>();
    final List<Line> lines = new ArrayList<>();
    private final Random random;
    private final List<ToDoubleFunction<Solution>> terms = new ArrayList<>();
    private final double[] shifts;

    /** A constraint with the bounds that it has before any shift. */
    record Line(Constraint constraint, Expression expression, double lower, double upper) {}

    /** Constraint k is moved up by {@code shifts[k]}. */
    RandomModel(long seed, double... shifts) {
        random = new Random(seed);
        this.shifts = shifts;
        int kind = random.nextInt(10);
        for (int k = random.nextInt(1, 8); k > 0; k--) {
            agent(model.variable("agent " + k, SIZE), kind < 7 ? kind : random.nextInt(7));
        }
        Expression total = Expression.sumOf(agents).times(1.0 / agents.size());
        term(Functions.sumOfSquares(1), total.minus(draw(SIZE)));
        require(total, Double.NEGATIVE_INFINITY, 0.1);
        if (random.nextBoolean()) {
            require(total.dot(draw(SIZE)), 0, 0);
        }
    }

    private double[] draw(int size) {
        return random.doubles(size, -1, 1).toArray();
    }

    private void agent(Variable x, int kind) {
        agents.add(x);
        Expression cost = x.dot(draw(SIZE));
        model.minimise(cost);
        terms.add(solution -> solution.value(cost)[0]);
        require(x.times(random.nextBoolean() ? 1 : -2), -0.7, 0.9);
        double[][] p = {{2, 1, 0}, {1, 2, 0}, {0, 0, 0}};
        switch (kind) {
            case 0 -> require(x.sum().times(2), 0, 0);
            case 1 -> term(Functions.l1(0.3), x.minus(draw(SIZE)));
            case 2 -> term(Functions.l2Norm(0.5), x);
            case 3 -> term(Functions.leastSquares(new double[][] {draw(SIZE), draw(SIZE)}, draw(2)), x);
            case 4 -> term(Functions.sumOfSquares(0.5), x.slice(1, 3).times(2).plus(0.2));
            case 5 -> term(Functions.quadratic(LinearMap.dense(p), draw(SIZE)), x.plus(0.1));
            default -> require(x.entries(0), -0.2, Double.POSITIVE_INFINITY);
        }
        if (kind > 3) {
            require(x.mappedBy(new double[][] {draw(SIZE), draw(SIZE)}), -0.15, 0.25);
        }
    }

    private void term(ConvexFunction f, Expression argument) {
        model.minimise(f, argument);
        terms.add(solution -> f.value(solution.value(argument)));
    }

    private void require(Expression e, double lower, double upper) {
        double shift = lines.size() < shifts.length ? shifts[lines.size()] : 0;
        lines.add(new Line(
                lower == upper ? model.equal(e, lower + shift) : model.between(e, lower + shift, upper + shift),
                e,
                lower,
                upper));
    }

    double objective(Solution solution) {
        return terms.stream().mapToDouble(term -> term.applyAsDouble(solution)).sum();
    }
}
