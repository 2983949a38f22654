package io.gsadmm.internal.setup;

import io.gsadmm.Block;
import io.gsadmm.ConvexFunction;
import io.gsadmm.SeparableFunction;
import io.gsadmm.SolveContext;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.operator.Banded;
import io.gsadmm.internal.algebra.operator.MatrixFree;
import io.gsadmm.internal.algebra.operator.Operator;
import io.gsadmm.internal.algebra.operator.Probes;
import io.gsadmm.internal.algebra.operator.Sparsity;
import io.gsadmm.internal.algebra.system.QuadraticForm;
import io.gsadmm.internal.function.Box;
import io.gsadmm.internal.function.Pieces;
import io.gsadmm.internal.function.QuadraticForms;
import io.gsadmm.internal.function.Structure;
import io.gsadmm.internal.setup.block.BlockSolver;
import io.gsadmm.internal.setup.block.DiagonalBlock;
import io.gsadmm.internal.setup.block.IdentityBlock;
import io.gsadmm.internal.setup.block.LinearisedBlock;
import io.gsadmm.internal.setup.block.OrthogonalBlock;
import io.gsadmm.internal.setup.block.QuadraticBlock;
import io.gsadmm.internal.setup.block.RowSet;
import io.gsadmm.internal.setup.block.SuppliedBlock;
import io.gsadmm.linear.LinearMap;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A block on its way to a solver. This is where the method for its subproblem is chosen. */
final class Term {
    final Block block;
    final Sparsity pattern;
    private @Nullable Operator operator;
    private @Nullable RowSet rows;
    private @Nullable QuadraticForm form;
    private boolean orthogonal;
    private double @Nullable [] knots;
    private double @Nullable [] slopes;

    Term(Block block) {
        this(block, new Sparsity(block.map()));
    }

    private Term(Block block, Sparsity pattern) {
        this.block = block;
        this.pattern = pattern;
    }

    /** The term of this block with another function. */
    Term with(Block changed) {
        Term term = new Term(changed, pattern);
        term.rows = supplied() ? null : rows;
        return term;
    }

    /** Whether the scaling that was chosen for the other term suits this one. */
    boolean isLike(Term other) {
        return supplied() == other.supplied()
                && separable() == other.separable()
                && quadratic().isPresent() == other.quadratic().isPresent();
    }

    /** The solver of an earlier term, changed to this one's function if that keeps a factorisation. */
    Optional<BlockSolver> takeOver(Term earlier, BlockSolver solver) {
        if (solver instanceof QuadraticBlock exact
                && quadratic()
                        .orElseThrow()
                        .curvature()
                        .same(earlier.quadratic().orElseThrow().curvature())) {
            exact.replace(
                    block.function().orElseThrow(), quadratic().orElseThrow().slope());
            return Optional.of(exact);
        }
        return Optional.empty();
    }

    /** The rows that the solver works on. A supplied subproblem works on all rows of its map. */
    RowSet rows() {
        if (rows == null) {
            rows = supplied() || pattern.touchedCount() == block.map().rows()
                    ? RowSet.range(block.firstRow(), block.map().rows())
                    : RowSet.of(Arrays.stream(pattern.touchedRows())
                            .map(row -> row + block.firstRow())
                            .toArray());
        }
        return rows;
    }

    /** A copy of the map on {@link #rows()}, made on first use. */
    Operator operator() {
        if (operator == null) {
            operator = supplied() ? pattern.copyAllRows() : pattern.copyTouchedRows();
            if (operator instanceof MatrixFree) {
                Probes.requireAdjoint(operator);
            }
        }
        return operator;
    }

    boolean supplied() {
        return block.subproblem().isPresent();
    }

    boolean separable() {
        return block.function().filter(SeparableFunction.class::isInstance).isPresent();
    }

    /** The function's coefficients if it is quadratic, found on first use. */
    Optional<QuadraticForm> quadratic() {
        if (form == null) {
            form = block.function()
                    .flatMap(f -> QuadraticForms.of(f, block.size()))
                    .orElse(null);
        }
        return Optional.ofNullable(form);
    }

    /** For each variable, the least size of a bound or kink other than 0; infinite if none is known. */
    double[] knots() {
        if (knots == null) {
            findConstants();
        }
        return Objects.requireNonNull(knots);
    }

    /** For each variable, the least size of a slope other than 0; infinite if none is known. */
    double[] slopes() {
        knots();
        return Objects.requireNonNull(slopes);
    }

    private void findConstants() {
        knots = new double[block.size()];
        slopes = new double[block.size()];
        Optional<Structure> structure = block.function().flatMap(f -> Structure.of(f, block.size()));
        for (int j = 0; j < knots.length; j++) {
            Pieces pieces = structure.isPresent() ? structure.get().pieces().apply(j) : null;
            knots[j] = pieces == null ? Double.POSITIVE_INFINITY : pieces.leastKnot();
            slopes[j] = pieces == null ? Double.POSITIVE_INFINITY : pieces.leastSlope();
        }
    }

    /** Whether rows that were scaled unequally would cost the block its exact solution. */
    boolean needsEqualRows() {
        if (quadratic().isPresent() || selectsSeparably()) {
            return false;
        }
        return supplied()
                || (block.size() > 1
                        && (pattern.identityFactor().isPresent() || closedForm().isPresent()));
    }

    /** Whether one step size must serve all its variables. */
    boolean needsEqualColumns() {
        return !supplied() && !separable() && quadratic().isEmpty();
    }

    /** Whether the function is separable, and no row holds two of its variables. */
    boolean selectsSeparably() {
        return separable() && pattern.selects();
    }

    /** The diagonal of a quadratic's P; zeros for any other function. Not to be changed. */
    double[] curvature() {
        return quadratic().map(f -> f.curvature().diagonal()).orElseGet(() -> new double[block.size()]);
    }

    /** The squares of a quadratic's q; zeros for any other function. */
    double[] squaredSlope() {
        double[] slope = quadratic().map(QuadraticForm::slope).orElseGet(() -> new double[block.size()]);
        return Vectors.of(slope.length, j -> slope[j] * slope[j]);
    }

    double[] rowSquares(double[] columnWeights) {
        return identitySquares(columnWeights).orElseGet(() -> operator().rowSquares(columnWeights));
    }

    double[] columnSquares(double[] rowWeights) {
        return identitySquares(rowWeights).orElseGet(() -> operator().columnSquares(rowWeights));
    }

    private Optional<double[]> identitySquares(double[] weights) {
        double factor = pattern.identityFactor().orElse(0);
        return factor == 0
                ? Optional.empty()
                : Optional.of(Vectors.of(weights.length, i -> factor * factor * weights[i]));
    }

    /** 1 for each of its rows, but 0 where a box fixes all its variables in the row. */
    double[] movingRows() {
        if (!(block.function().orElse(null) instanceof Box box)) {
            return Vectors.of(rows().size(), i -> 1);
        }
        double[] squares = rowSquares(Vectors.of(block.size(), j -> box.lower(j) < box.upper(j) ? 1 : 0));
        return Vectors.of(squares.length, i -> Math.signum(squares[i]));
    }

    /** The diagonal of A'A, if one prox solves the subproblem. */
    private Optional<double[]> closedForm() {
        return Probes.diagonalGram(operator())
                .filter(gram -> separable() ? Arrays.stream(gram).allMatch(entry -> entry > 0) : Probes.uniform(gram));
    }

    /**
     * Makes the solver, with each row of the problem multiplied by its scale; no scales means 1.
     *
     * @param rescalable whether rows may later be scaled one by one
     */
    BlockSolver solver(double[] scales, boolean rescalable, int bands, SolveContext context) {
        BlockSolver solver = choose(scales, rescalable, bands, context);
        // The solver holds the copy of the map, if it needs one.
        operator = null;
        return solver;
    }

    private BlockSolver choose(double[] scales, boolean rescalable, int bands, SolveContext context) {
        double[] own = scales.length == 0 ? scales : rows().gather(scales);
        double first = own.length == 0 ? 1 : own[0];
        if (supplied()) {
            return new SuppliedBlock(
                    block.subproblem().orElseThrow().bind(context),
                    block.map(),
                    rows(),
                    columnSquares(Vectors.of(rows().size(), i -> 1)),
                    first);
        }
        ConvexFunction function = block.function().orElseThrow();
        boolean equal = Arrays.stream(own).allMatch(scale -> scale == first) && !(rescalable && separable());
        if (equal
                && pattern.identityFactor().isPresent()
                && (separable() || quadratic().isEmpty())) {
            double factor = first * pattern.identityFactor().getAsDouble();
            return new IdentityBlock(function.bind(context), block.firstRow(), block.size(), factor, context);
        }
        if (function instanceof SeparableFunction separable && pattern.fullDiagonal()) {
            double[] diagonal = new double[block.size()];
            block.map().visitEntries((i, j, value) -> diagonal[j] = own.length == 0 ? value : own[j] * value);
            SeparableFunction bound = separable.bind(context) instanceof SeparableFunction same ? same : separable;
            return new DiagonalBlock(bound, rows(), diagonal, context);
        }
        if (own.length > 0) {
            operator().scaleRows(own);
        }
        return mapped(function, bands, context);
    }

    private BlockSolver mapped(ConvexFunction function, int bands, SolveContext context) {
        Operator map = operator();
        LinearMap products = Banded.of(map, bands, context);
        if (separable() || quadratic().isEmpty()) {
            Optional<double[]> gram = closedForm();
            if (gram.isPresent()) {
                orthogonal = true;
                return new OrthogonalBlock(function.bind(context), map, products, rows(), evened(gram.get()));
            }
        }
        return quadratic().isPresent()
                ? new QuadraticBlock(function, quadratic().orElseThrow(), map, products, rows(), context.backend())
                : new LinearisedBlock(function.bind(context), map, products, rows());
    }

    /** Whether the solver that was made can only scale all its rows alike. */
    boolean keepsEqualRows(BlockSolver solver) {
        return solver instanceof IdentityBlock || supplied() || (orthogonal && !selectsSeparably() && block.size() > 1);
    }

    private static double[] evened(double[] gram) {
        return Probes.uniform(gram) ? Vectors.of(gram.length, j -> gram[0]) : gram;
    }
}
