package io.gsadmm.bench.method;

import io.gsadmm.Block;
import io.gsadmm.ConvexFunction;
import io.gsadmm.Problem;
import io.gsadmm.SolveContext;
import io.gsadmm.Solver;
import io.gsadmm.WarmStart;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.internal.tasks.Resources;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * The classical augmented Lagrangian method, which minimises over all blocks at once. It needs quadratic functions, and
 * dense matrices of the problem's full size.
 *
 * <p>A quadratic's prox is affine, x = M v + x0, and its gradient there is v - x. So the joint minimiser solves
 * {@code (I - M + beta A'A M) v = x0 + A'(lambda - beta (A x0 - c))}.
 */
public record AugmentedLagrangian(double beta) implements Method {
    private static final double AFFINE_TOLERANCE = 1e-7;

    public AugmentedLagrangian {
        Require.positive("beta", beta);
    }

    @Override
    public void run(Problem problem, WarmStart start, Solver solver, Predicate<Step> goOn) {
        try (Resources resources = new Resources(solver)) {
            iterate(new Joint(problem, resources), new ArrayRealVector(start.multiplier()), goOn);
        }
    }

    private void iterate(Joint joint, RealVector start, Predicate<Step> goOn) {
        RealMatrix a = joint.map();
        int n = a.getColumnDimension();
        RealVector x0 = joint.prox(new ArrayRealVector(n));
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(n);
        RealMatrix m = identity.copy();
        for (int j = 0; j < n; j++) {
            m.setColumnVector(j, joint.prox(identity.getColumnVector(j)).subtract(x0));
        }
        RealMatrix system =
                identity.subtract(m).add(a.transpose().multiply(a).multiply(m).scalarMultiply(beta));
        // The pseudo-inverse, since the joint minimiser need not be unique.
        DecompositionSolver inverse = new SingularValueDecomposition(system).getSolver();
        RealVector c = new ArrayRealVector(joint.problem.c());
        RealVector offset = a.operate(x0).subtract(c).mapMultiply(beta);
        RealVector lambda = start;
        for (int iteration = 1; ; iteration++) {
            RealVector v = inverse.solve(x0.add(a.preMultiply(lambda.subtract(offset))));
            RealVector x = joint.prox(v);
            RealVector next = lambda.combine(1, -beta, a.operate(x).subtract(c));
            Require.that(
                    v.subtract(x).getDistance(a.preMultiply(next)) <= AFFINE_TOLERANCE * (1 + v.getNorm()),
                    "the augmented Lagrangian method needs quadratic functions and a bounded joint subproblem");
            lambda = next;
            if (!goOn.test(new Step(iteration, joint.split(x), lambda.toArray()))) {
                return;
            }
        }
    }

    /** All blocks as one. */
    private static final class Joint {
        private final Problem problem;
        private final List<ConvexFunction> functions = new ArrayList<>();

        Joint(Problem problem, SolveContext context) {
            this.problem = problem;
            for (Block block : problem.blocks()) {
                Require.that(block.function().isPresent(), "block '%s' needs a quadratic function", block.name());
                functions.add(block.function().orElseThrow().bind(context));
            }
        }

        RealMatrix map() {
            int size = problem.blocks().stream().mapToInt(Block::size).sum();
            RealMatrix a = MatrixUtils.createRealMatrix(problem.rows(), size);
            int column = 0;
            for (Block block : problem.blocks()) {
                double[] image = new double[block.map().rows()];
                for (int j = 0; j < block.size(); j++, column++) {
                    double[] unit = new double[block.size()];
                    unit[j] = 1;
                    block.map().apply(unit, image);
                    for (int i = 0; i < image.length; i++) {
                        a.setEntry(block.firstRow() + i, column, image[i]);
                    }
                }
            }
            return a;
        }

        RealVector prox(RealVector v) {
            List<double[]> parts = split(v);
            RealVector x = new ArrayRealVector();
            for (int i = 0; i < parts.size(); i++) {
                double[] out = new double[parts.get(i).length];
                functions.get(i).prox(parts.get(i), 1, out);
                x = x.append(new ArrayRealVector(out, false));
            }
            return x;
        }

        List<double[]> split(RealVector x) {
            List<double[]> parts = new ArrayList<>();
            int from = 0;
            for (Block block : problem.blocks()) {
                parts.add(x.getSubVector(from, block.size()).toArray());
                from += block.size();
            }
            return parts;
        }
    }
}
