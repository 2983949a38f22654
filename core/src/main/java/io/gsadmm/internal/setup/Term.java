package io.gsadmm.internal.setup;

import io.gsadmm.Block;
import io.gsadmm.ConvexFunction;
import io.gsadmm.SeparableFunction;
import io.gsadmm.SolveContext;
import io.gsadmm.internal.block.BlockSolver;
import io.gsadmm.internal.block.IdentityBlock;
import io.gsadmm.internal.block.LinearisedBlock;
import io.gsadmm.internal.block.OrthogonalBlock;
import io.gsadmm.internal.block.QuadraticBlock;
import io.gsadmm.internal.block.RowSet;
import io.gsadmm.internal.block.SuppliedBlock;
import io.gsadmm.internal.matrix.MatrixFree;
import io.gsadmm.internal.matrix.Operator;
import io.gsadmm.internal.matrix.Pattern;
import io.gsadmm.internal.matrix.Probes;
import io.gsadmm.internal.quadratic.Curvature;
import io.gsadmm.internal.quadratic.Quadratic;
import io.gsadmm.internal.util.Vectors;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A block on its way to a solver. This is where the method for its subproblem is chosen. */
final class Term {
    final Block block;
    final Pattern pattern;
    private @Nullable Operator operator;
    private @Nullable RowSet rows;

    Term(Block block) {
        this.block = block;
        pattern = new Pattern(block.map());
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

    Optional<Quadratic> quadratic() {
        return block.function().filter(Quadratic.class::isInstance).map(Quadratic.class::cast);
    }

    /** Whether rows that were scaled unequally would cost the block its exact solution. */
    boolean needsEqualRows() {
        if (quadratic().isPresent() || (separable() && pattern.selects())) {
            return false;
        }
        return supplied()
                || pattern.identityFactor().isPresent()
                || closedForm().isPresent();
    }

    /** The diagonal of A'A, if one prox solves the subproblem. */
    private Optional<double[]> closedForm() {
        return Probes.diagonalGram(operator())
                .filter(gram -> separable() ? Arrays.stream(gram).allMatch(entry -> entry > 0) : Probes.uniform(gram));
    }

    /** Makes the solver, with each row of the problem multiplied by its scale; no scales means 1. */
    BlockSolver solver(double[] scales, SolveContext context) {
        double[] own = scales.length == 0 ? scales : rows().gather(scales);
        double first = own.length == 0 ? 1 : own[0];
        if (supplied()) {
            return new SuppliedBlock(
                    block.subproblem().orElseThrow().bind(context),
                    block.map(),
                    rows(),
                    operator().columnSquares(),
                    first);
        }
        ConvexFunction function = block.function().orElseThrow();
        boolean equal = Arrays.stream(own).allMatch(scale -> scale == first);
        if (equal
                && pattern.identityFactor().isPresent()
                && (separable() || quadratic().isEmpty())) {
            double factor = first * pattern.identityFactor().getAsDouble();
            return new IdentityBlock(function.bind(context), block.firstRow(), block.size(), factor, context);
        }
        if (own.length > 0) {
            operator().scaleRows(own);
        }
        return mapped(function, context);
    }

    private BlockSolver mapped(ConvexFunction function, SolveContext context) {
        Operator map = operator();
        if (separable() || quadratic().isEmpty()) {
            Optional<double[]> gram = closedForm();
            if (gram.isPresent()) {
                return new OrthogonalBlock(function.bind(context), map, rows(), evened(gram.get()));
            }
        }
        if (function instanceof Quadratic quadratic) {
            Curvature gram = Probes.diagonalGram(map)
                    .<Curvature>map(Curvature.Diagonal::new)
                    .orElseGet(() -> new Curvature.Gram(map));
            return new QuadraticBlock(quadratic, map, rows(), gram, context.backend());
        }
        return new LinearisedBlock(function.bind(context), map, rows(), metric());
    }

    private static double[] evened(double[] gram) {
        return Probes.uniform(gram) ? Vectors.of(gram.length, j -> gram[0]) : gram;
    }

    /** A diagonal matrix above A'A. A separable function allows each variable a step that suits its column. */
    private double[] metric() {
        double[] squares = separable() ? operator().columnSquares() : new double[block.size()];
        double[] shape = Vectors.of(squares.length, j -> squares[j] > 0 ? squares[j] : 1);
        double bound = Probes.gramBound(operator(), shape);
        return Vectors.of(shape.length, j -> bound > 0 ? bound * shape[j] : shape[j]);
    }
}
