package io.gsadmm.internal.setup;

import io.gsadmm.Block;
import io.gsadmm.Problem;
import io.gsadmm.Settings;
import io.gsadmm.SolveContext;
import io.gsadmm.internal.block.BlockSolver;
import io.gsadmm.internal.block.IdentityBlock;
import io.gsadmm.internal.block.SuppliedBlock;
import io.gsadmm.internal.util.Require;
import io.gsadmm.linear.LinearMap;
import java.util.ArrayList;
import java.util.List;

/** A problem made ready to iterate on: scaled, with a solver for each block. */
public final class Plan {
    private final Problem problem;
    private final List<BlockSolver> solvers;
    private final double[] c;

    private Plan(Problem problem, List<BlockSolver> solvers) {
        this.problem = problem;
        this.solvers = solvers;
        this.c = problem.c();
    }

    public static Plan of(Problem problem, Settings settings, SolveContext context) {
        List<BlockSolver> solvers = new ArrayList<>();
        for (Block block : problem.blocks()) {
            solvers.add(solverFor(block, context));
        }
        return new Plan(problem, solvers);
    }

    private static BlockSolver solverFor(Block block, SolveContext context) {
        if (block.subproblem().isPresent()) {
            return new SuppliedBlock(block.subproblem().get().bind(context), block.map(), block.firstRow());
        }
        double[] factor = {Double.NaN, 0};
        block.map().visitEntries(new LinearMap.EntryVisitor() {
            @Override
            public void entry(int row, int column, double value) {
                factor[1] += 2;
            }

            @Override
            public void diagonal(int row, int column, int length, double value) {
                factor[0] = length == block.size() && length == block.map().rows() ? value : Double.NaN;
                factor[1]++;
            }
        });
        Require.that(
                factor[1] == 1 && !Double.isNaN(factor[0]),
                "block '%s' needs a multiple of the identity or a subproblem",
                block.name());
        return new IdentityBlock(
                block.function().orElseThrow().bind(context), block.firstRow(), block.size(), factor[0], context);
    }

    public Problem problem() {
        return problem;
    }

    public List<BlockSolver> solvers() {
        return solvers;
    }

    /** The scaled right-hand side. Not to be changed. */
    public double[] c() {
        return c;
    }

    /** The scaled problem's multiplier for one in the problem's own units. May return its argument. */
    public double[] scaleMultiplier(double[] multiplier) {
        return multiplier;
    }

    /** The multiplier in the problem's own units. May return its argument. */
    public double[] unscaleMultiplier(double[] multiplier) {
        return multiplier;
    }
}
