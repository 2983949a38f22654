package io.gsadmm.internal.setup;

import io.gsadmm.Block;
import io.gsadmm.PenaltyRule;
import io.gsadmm.Problem;
import io.gsadmm.Settings;
import io.gsadmm.SolveContext;
import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.internal.function.QuadraticForms;
import io.gsadmm.internal.setup.block.BlockSolver;
import io.gsadmm.internal.tasks.Stripes;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A problem made ready to iterate on: each row multiplied by its scale, and a solver for each block. Variables keep
 * their units; the solvers weigh them instead.
 */
public final class Plan {
    private static final double LEAST_PENALTY = 1e-6;

    /** Sweeping one entry of a vector through an iteration costs about this many multiplications. */
    private static final int SWEEP_WORK = 15;

    private Problem problem;
    private Tasks tasks;
    private final RowSums rowSums;
    private List<Term> terms;
    private List<BlockSolver> solvers;
    private double[] c;
    private final double[] groupEntries;
    private final double beta;
    private final double leastBeta;
    private @Nullable Yardsticks yardsticks;
    private final boolean rescalable;
    private @Nullable RowGroups groups;
    /** Empty if no row is scaled. */
    private double[] scales;

    /** The logarithms of the weights that the rows have been given since the set-up. */
    private double @Nullable [] logWeights;

    private Plan(Problem problem, Settings settings, SolveContext context) {
        this.problem = problem;
        List<Block> blocks = problem.blocks();
        tasks = new Tasks(blocks, context);
        Footprint.requireRows(problem, settings, tasks);
        terms = tasks.map(i -> new Term(blocks.get(i)));
        double bytes = Footprint.bytes(problem, terms, settings, tasks);
        Require.memory("the problem", bytes);
        rowSums = new RowSums(problem, tasks.map(i -> terms.get(i).rows()), tasks);
        double[] given = problem.c();
        Optional<Equilibration> equilibration = settings.scaling() && !plain()
                ? Optional.of(new Equilibration(problem, given, terms, tasks, rowSums))
                : Optional.empty();
        double[] first = equilibration.map(Equilibration::scales).orElseGet(() -> new double[0]);
        scales = first;
        c = timesScales(given);
        beta = equilibration.map(Equilibration::penalty).orElse(1.0);
        boolean balanced = settings.adaptivePenalty() && settings.penaltyRule() == PenaltyRule.BALANCED;
        yardsticks =
                balanced || scaled() || settings.stoppingRule().isEmpty() ? yardsticks(given, equilibration) : null;
        boolean rescalable = balanced && settings.scaling();
        int p = problem.p();
        groupEntries = new double[] {tasks.sum(i -> i < p ? entries(i) : 0), tasks.sum(i -> i < p ? 0 : entries(i))};
        solvers = tasks.map(i -> terms.get(i).solver(first, rescalable, bands(i), context));
        Require.memory(
                "the problem, with its factorisations,",
                bytes + tasks.sum(i -> solvers.get(i).bytes()));
        this.rescalable = rescalable;
        boolean coupled = tasks.any(
                i -> terms.get(i).quadratic().isPresent() && !terms.get(i).separable());
        leastBeta = coupled && settings.scaling() ? LEAST_PENALTY * beta : 0;
    }

    public static Plan of(Problem problem, Settings settings, SolveContext context) {

        return new Plan(problem, settings, context);
    }

    private double entries(int block) {
        return (double) terms.get(block).pattern.entries();
    }

    /** The tasks that a block's products may take: its share of those of its group. */
    private int bands(int block) {
        return (int) (Stripes.TASKS * entries(block) / groupEntries[block < problem.p() ? 0 : 1]);
    }

    private Yardsticks yardsticks(double[] given, Optional<Equilibration> equilibration) {
        double[] rows = equilibration.map(Equilibration::evenScales).orElseGet(() -> tasks.vector(c.length, i -> 1));
        List<double[]> columns = equilibration
                .map(Equilibration::columnSquares)
                .orElseGet(() -> tasks.map(
                        i -> terms.get(i).columnSquares(terms.get(i).rows().gather(rows))));
        return new Yardsticks(given, terms, tasks, rows, tasks.map(i -> {
            double[] squares = columns.get(i);
            return Vectors.of(squares.length, j -> squares[j] > 0 ? 1 / Math.sqrt(squares[j]) : 1);
        }));
    }

    /**
     * Takes over a problem that differs in its right-hand side and its functions. Returns false, and must not be used
     * again, if one of them needs another method.
     */
    public boolean update(Problem changed, SolveContext context) {
        List<Block> blocks = changed.blocks();
        tasks = new Tasks(blocks, context);
        List<Term> before = terms;
        List<BlockSolver> used = solvers;
        IntPredicate kept = i -> blocks.get(i).equals(before.get(i).block);
        terms = tasks.map(i -> kept.test(i) ? before.get(i) : before.get(i).with(blocks.get(i)));
        if (tasks.any(i -> !terms.get(i).isLike(before.get(i)))) {
            return false;
        }
        solvers = tasks.map(i -> kept.test(i)
                ? used.get(i)
                : terms.get(i)
                        .takeOver(before.get(i), used.get(i))
                        .orElseGet(() -> terms.get(i).solver(scales, rescalable(), bands(i), context)));

        problem = changed;
        groups = null;
        double[] given = changed.c();
        c = timesScales(given);
        yardsticks = yardsticks == null ? null : yardsticks.of(given, terms, tasks);
        return !tasks.any(i -> used.get(i).getClass() != solvers.get(i).getClass());
    }

    public RowSums rowSums() {
        return rowSums;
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
        return rescalable;
    }

    /** Replaces each row's value by the mean over the rows that must keep one scale with it. */
    public void averageOverGroups(double[] values) {
        groups = groups == null
                ? new RowGroups(
                        rowSums.blocks(),
                        tasks.count(i -> terms.get(i).keepsEqualRows(solvers.get(i)) ? 1 : 0),
                        workers())
                : groups;
        groups.average(values);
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
        return tasks.sum(i ->
                solvers.get(i).stepWork() + (double) SWEEP_WORK * solvers.get(i).stateSize());
    }

    /** About how many multiplications it takes to change the rows' scales. */
    public double rescaleWork() {
        return 10 * stepWork() + tasks.sum(i -> solvers.get(i).rescaleWork());
    }

    /** Whether there is nothing to scale by: only plain identities, and no function whose curvature is known. */
    private boolean plain() {
        return !tasks.any(i -> Math.abs(terms.get(i).pattern.identityFactor().orElse(0)) != 1
                || terms.get(i).quadratic().isPresent());
    }

    /** The first penalty. */
    double beta() {
        return beta;
    }

    /** Below this penalty, the rows would be lost in the rounding of a singular P that is factorised with them. */
    public double leastBeta() {
        return leastBeta;
    }

    /** What was forgiven in the problem. */
    public List<String> warnings() {
        IntPredicate dented = i -> problem.blocks()
                .get(i)
                .function()
                .filter(QuadraticForms::dented)
                .isPresent();
        return IntStream.range(0, tasks.any(dented) ? terms.size() : 0)
                .filter(dented)
                .mapToObj(problem.blocks()::get)
                .map(block -> "the P of block '" + block.name() + "' has a negative eigenvalue, small enough to come"
                        + " from rounding; it is treated as convex")
                .toList();
    }

    /** For whoever reweighs the rows to keep. They last as long as the scales that they explain. */
    public double[] logWeights() {
        logWeights = logWeights == null ? new double[c.length] : logWeights;
        return logWeights;
    }

    /** The result of some work for each block's number, done side by side. */
    public <T> List<T> overBlocks(IntFunction<T> work) {
        return tasks.map(work);
    }

    /** The same for the parts of a point: an array for each block, and then one for the rows. */
    public double[][] parts(IntFunction<double[]> part) {
        return tasks.parts(part);
    }

    /** The same for a number that takes next to no work. */
    public int[] count(IntUnaryOperator number) {
        return tasks.count(number);
    }

    public Workers workers() {
        return tasks.workers();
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
        return scaled() ? tasks.vector(scales.length, i -> multiplier[i] / scales[i]) : multiplier;
    }

    /** The multiplier in the problem's own units. May return its argument. */
    public double[] unscaleMultiplier(double[] multiplier) {
        return timesScales(multiplier);
    }

    private double[] timesScales(double[] values) {
        return scaled() ? tasks.vector(scales.length, i -> values[i] * scales[i]) : values;
    }
}
