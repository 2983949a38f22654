package io.gsadmm.internal.setup;

import io.gsadmm.Block;
import io.gsadmm.PenaltyRule;
import io.gsadmm.Problem;
import io.gsadmm.Settings;
import io.gsadmm.SolveContext;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.internal.function.QuadraticForms;
import io.gsadmm.internal.setup.block.BlockSolver;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A problem made ready to iterate on: each row multiplied by its scale, and a solver for each block. Variables keep
 * their units; the solvers weigh them instead.
 */
public final class Plan {
    private static final double LEAST_PENALTY = 1e-6;

    /** Sweeping one entry of a vector through an iteration costs about this many multiplications. */
    private static final int SWEEP_WORK = 15;

    private final Problem problem;
    private final List<BlockSolver> solvers;
    private final double[] c;
    private final double beta;
    private final double leastBeta;
    private final @Nullable Yardsticks yardsticks;
    private final @Nullable RowGroups groups;
    /** Empty if no row is scaled. */
    private double[] scales;

    private Plan(Problem problem, Settings settings, SolveContext context) {
        this.problem = problem;
        List<Block> blocks = problem.blocks();
        Tasks tasks = new Tasks(blocks, context);
        List<Term> terms = tasks.map(i -> new Term(blocks.get(i)));
        double bytes = Footprint.bytes(problem, terms, settings);
        Require.memory("the problem", bytes);
        Optional<Equilibration> equilibration = settings.scaling() && !plain(terms)
                ? Optional.of(new Equilibration(problem, terms, tasks))
                : Optional.empty();
        double[] first = equilibration.map(Equilibration::scales).orElseGet(() -> new double[0]);
        scales = first;
        c = timesScales(problem.c());
        beta = equilibration.map(Equilibration::penalty).orElse(1.0);
        boolean balanced = settings.adaptivePenalty() && settings.penaltyRule() == PenaltyRule.BALANCED;
        yardsticks = balanced || scaled() || settings.stoppingRule().isEmpty()
                ? yardsticks(terms, tasks, equilibration)
                : null;
        boolean rescalable = balanced && settings.scaling();
        solvers = tasks.map(i -> terms.get(i).solver(first, rescalable, context));
        Require.memory(
                "the problem, with its factorisations,",
                bytes + solvers.stream().mapToDouble(BlockSolver::bytes).sum());
        groups = rescalable ? groups(terms) : null;
        boolean coupled = terms.stream().anyMatch(term -> term.quadratic().isPresent() && !term.separable());
        leastBeta = coupled && settings.scaling() ? LEAST_PENALTY * beta : 0;
    }

    public static Plan of(Problem problem, Settings settings, SolveContext context) {
        Footprint.requireRows(problem, settings);
        return new Plan(problem, settings, context);
    }

    private Yardsticks yardsticks(List<Term> terms, Tasks tasks, Optional<Equilibration> equilibration) {
        double[] rows = equilibration.map(Equilibration::evenScales).orElseGet(() -> Vectors.of(c.length, i -> 1));
        List<double[]> columns = equilibration
                .map(Equilibration::columnSquares)
                .orElseGet(() -> tasks.map(
                        i -> terms.get(i).columnSquares(terms.get(i).rows().gather(rows))));
        return new Yardsticks(problem, terms, tasks, rows, columns);
    }

    private RowGroups groups(List<Term> terms) {
        RowGroups equal = new RowGroups(problem.rows());
        for (int i = 0; i < terms.size(); i++) {
            if (terms.get(i).keepsEqualRows(solvers.get(i))) {
                equal.join(terms.get(i).rows());
            }
        }
        return equal;
    }

    /** False for an unscaled problem whose stopping rule and penalty rule need no residuals, as a model's do not. */
    public boolean hasYardsticks() {
        return yardsticks != null;
    }

    public Yardsticks yardsticks() {
        return Objects.requireNonNull(yardsticks);
    }

    /** Whether rows may change their scales during the solve. */
    public boolean rescalable() {
        return groups != null;
    }

    /** Replaces each row's value by the mean over the rows that must keep one scale with it. */
    public void averageOverGroups(double[] values) {
        Objects.requireNonNull(groups).average(values);
    }

    /** Multiplies each row's scale by a factor. The solvers must be told too. */
    public void scaleRows(double[] factors) {
        scales = timesScales(factors).clone();
        for (int i = 0; i < c.length; i++) {
            c[i] *= factors[i];
        }
    }

    /** About how many multiplications an iteration takes. */
    public double stepWork() {
        return solvers.stream()
                .mapToDouble(solver -> solver.stepWork() + (double) SWEEP_WORK * solver.stateSize())
                .sum();
    }

    /** About how many multiplications it takes to change the rows' scales. */
    public double rescaleWork() {
        return 10 * stepWork()
                + solvers.stream().mapToDouble(BlockSolver::rescaleWork).sum();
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

    /** What was forgiven in the problem. */
    public List<String> warnings() {
        return problem.blocks().stream()
                .filter(block -> block.function().filter(QuadraticForms::dented).isPresent())
                .map(block -> "the P of block '" + block.name() + "' has a negative eigenvalue, small enough to come"
                        + " from rounding; it is treated as convex")
                .toList();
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
