package io.gsadmm.internal.setup;

import io.gsadmm.Block;
import io.gsadmm.Problem;
import io.gsadmm.Settings;
import io.gsadmm.SolveContext;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.internal.setup.block.BlockSolver;
import java.util.List;
import java.util.Optional;

/**
 * A problem made ready to iterate on: each row multiplied by its scale, and a solver for each block. Variables keep
 * their units; the solvers weigh them instead.
 */
public final class Plan {
    private static final double LEAST_PENALTY = 1e-6;

    private final Problem problem;
    private final List<BlockSolver> solvers;
    /** Empty if no row is scaled. */
    private final double[] scales;

    private final double[] c;
    private final double beta;
    private final double leastBeta;

    private Plan(Problem problem, List<BlockSolver> solvers, double[] scales, double beta, double leastBeta) {
        this.beta = beta;
        this.leastBeta = leastBeta;
        this.problem = problem;
        this.solvers = solvers;
        this.scales = scales;
        c = timesScales(problem.c());
    }

    public static Plan of(Problem problem, Settings settings, SolveContext context) {
        Footprint.requireRows(problem, settings);
        List<Block> blocks = problem.blocks();
        Tasks tasks = new Tasks(blocks, context);
        List<Term> terms = tasks.map(i -> new Term(blocks.get(i)));
        double bytes = Footprint.bytes(problem, terms, settings);
        Require.memory("the problem", bytes);
        Optional<Equilibration> equilibration = settings.scaling() && !plain(terms)
                ? Optional.of(new Equilibration(problem, terms, tasks))
                : Optional.empty();
        double[] scales = equilibration.map(Equilibration::scales).orElseGet(() -> new double[0]);
        double beta = equilibration.map(Equilibration::penalty).orElse(1.0);
        List<BlockSolver> solvers = tasks.map(i -> terms.get(i).solver(scales, context));
        Require.memory(
                "the problem, with its factorisations,",
                bytes + solvers.stream().mapToDouble(BlockSolver::bytes).sum());
        boolean coupled = terms.stream().anyMatch(term -> term.quadratic().isPresent() && !term.separable());
        return new Plan(problem, solvers, scales, beta, coupled && settings.scaling() ? LEAST_PENALTY * beta : 0);
    }

    /** Whether there is nothing to scale by: only plain identities, and no function whose curvature is known. */
    private static boolean plain(List<Term> terms) {
        return terms.stream()
                .allMatch(term -> Math.abs(term.pattern.identityFactor().orElse(0)) == 1
                        && term.quadratic().isEmpty());
    }

    /** The penalty to start with, unless the user gives one. */
    double beta() {
        return beta;
    }

    /** Below this penalty, the rows would be lost in the rounding of a singular P that is factorised with them. */
    public double leastBeta() {
        return leastBeta;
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

    /** Whether any row is scaled. */
    public boolean scaled() {
        return scales.length > 0;
    }

    /** The number by which a row is multiplied. */
    public double scale(int row) {
        return scaled() ? scales[row] : 1;
    }

    /** The scaled problem's multiplier for one in the problem's own units. May return its argument. */
    public double[] scaleMultiplier(double[] multiplier) {
        return scaled() ? Vectors.of(scales.length, i -> multiplier[i] / scales[i]) : multiplier;
    }

    /** The multiplier in the problem's own units. May return its argument. */
    public double[] unscaleMultiplier(double[] multiplier) {
        return timesScales(multiplier);
    }

    private double[] timesScales(double[] values) {
        return scaled() ? Vectors.of(scales.length, i -> values[i] * scales[i]) : values;
    }
}
