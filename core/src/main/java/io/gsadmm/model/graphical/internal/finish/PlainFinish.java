package io.gsadmm.model.graphical.internal.finish;

import io.gsadmm.Iterate;
import io.gsadmm.SolveContext;
import io.gsadmm.internal.algebra.spectral.EigenWorkspace;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.internal.hooks.PointParts;
import io.gsadmm.internal.tasks.Stripes;
import io.gsadmm.model.graphical.internal.JointProblem;
import io.gsadmm.model.graphical.internal.Pattern;
import io.gsadmm.model.graphical.internal.Piece;
import io.gsadmm.model.graphical.internal.Standardised;
import io.gsadmm.model.graphical.internal.tracking.Tiles;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The finish of the plain graphical lasso: {@link ColumnSweeps} on every component, side by side. It goes on until W
 * hardly moves, since a gap within the tolerance still leaves false edges.
 */
public final class PlainFinish implements Handover.Method {
    /** A sweep's factorisations may take this many times n^3 multiplications, about the time of two iterations. */
    private static final double AFFORDABLE = 0.4;

    /** On small matrices an iteration takes longer than n^3 suggests: as if n were greater by this. */
    private static final int OVERHEAD = 100;

    /** It ends when the columns of W move by this many tolerances, in the root mean square. */
    private static final double ENOUGH = 20;

    /** A finished answer, used as a warm start, gives residuals within this many times that. */
    private static final double FINISHED = 3;

    private static final int PATIENCE = 8;
    private static final double ROUNDING = 1e-13;

    private final JointProblem problem;
    private final double tolerance;
    private final SolveContext context;
    private final Tiles tiles;
    private List<ColumnSweeps> sweeps = List.of();
    private Patience patience = new Patience(PATIENCE);
    private double change = Double.POSITIVE_INFINITY;

    /** The problem has one data set and no hidden factors. */
    public PlainFinish(JointProblem problem, double tolerance, SolveContext context) {
        this.problem = problem;
        this.tolerance = Math.max(ENOUGH * tolerance, ROUNDING);
        this.context = context;
        tiles = new Tiles(context);
    }

    @Override
    public boolean start(Iterate iterate) {
        List<Piece> pieces = problem.pieces;
        DoubleBuffer sparse = iterate.block(problem.sparseBlock());
        List<double[]> s = Stripes.map(context, pieces.size(), 1, p -> slice(sparse, pieces.get(p)));
        List<Pattern> patterns = Stripes.map(context, s.size(), 1, p -> {
            double[] own = s.get(p);
            return Pattern.of(pieces.get(p).data.n, k -> own[k] != 0, context);
        });
        if (patterns.stream().mapToDouble(PlainFinish::overrun).sum() > 0) {
            return false;
        }
        DoubleBuffer multiplier = iterate.multiplier();
        sweeps = Stripes.<Optional<ColumnSweeps>>map(
                        context,
                        pieces.size(),
                        1,
                        p -> begin(pieces.get(p).data, patterns.get(p), s.get(p), slice(multiplier, pieces.get(p))))
                .stream()
                .flatMap(Optional::stream)
                .toList();
        patience = new Patience(PATIENCE);
        change = Double.POSITIVE_INFINITY;
        return sweeps.size() == pieces.size();
    }

    private static double[] slice(DoubleBuffer rows, Piece piece) {
        double[] packed = new double[piece.data.c.length];
        rows.get(piece.firstRow, packed);
        return packed;
    }

    /** The multiplications of a sweep beyond what it may take. */
    private static double overrun(Pattern pattern) {
        return pattern.sumOfDegrees(3) / 6 - AFFORDABLE * pattern.n * pattern.n * (pattern.n + OVERHEAD);
    }

    /** The ascent needs a W that is positive definite. */
    private Optional<ColumnSweeps> begin(Standardised data, Pattern pattern, double[] s, double[] z) {
        data.clip(z, context);
        for (int j = 0; j < data.n; j++) {
            z[Packed.index(j, j)] = -data.w[Packed.index(j, j)];
        }
        double log = EigenWorkspace.borrow(
                context, data.n, workspace -> tiles.triangles().logDeterminant(data.c, -1, z, workspace.square(0)));
        return Double.isFinite(log) ? Optional.of(new ColumnSweeps(data, pattern, s, z)) : Optional.empty();
    }

    @Override
    public boolean wouldImprove(Iterate iterate) {
        return Math.max(iterate.primalResidual(), iterate.dualResidual())
                > FINISHED * tolerance * Math.sqrt(problem.model.n());
    }

    @Override
    public boolean insists() {
        return change > tolerance;
    }

    @Override
    public OptionalDouble step(PointParts parts) {
        if (patience.exhausted()) {
            return OptionalDouble.empty();
        }
        double[] s = parts.part(problem.sparseBlock());
        double[] z = parts.part(problem.sparseBlock() + 1);
        double enough = Math.min(tolerance, change / 10);
        double squares = Stripes.sum(context, sweeps.size(), 1, (p, end) -> {
            ColumnSweeps own = sweeps.get(p);
            if (own.change() > enough && !own.sweep()) {
                return Double.NaN;
            }
            Piece piece = problem.pieces.get(p);
            own.write(parts.part(p), z, piece.firstRow);
            piece.place(parts.part(p), s);
            return piece.data.n * own.change() * own.change();
        });
        change = sweeps.stream().mapToDouble(ColumnSweeps::change).max().orElseThrow();
        patience.note(change);
        return Double.isFinite(squares) ? OptionalDouble.of(Math.sqrt(squares)) : OptionalDouble.empty();
    }
}
