package io.gsadmm.internal.function;

import io.gsadmm.ConvexFunction;
import io.gsadmm.SolveContext;
import io.gsadmm.internal.algebra.NumericalException;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.system.ActiveSet;
import io.gsadmm.internal.algebra.system.Faces;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.linear.LinearMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;

/** A linear or quadratic function, perhaps on a box, subject to {@code lower <= A x <= upper}. Its prox is exact. */
public final class SmallProgram implements Constrained, Structured {
    /** The factors are dense, and each change of the active set rotates them. */
    private static final int MOST_VARIABLES = 2000;

    /** Keeps {@code I + step P} positive definite in the rounding of a very long step. */
    private static final double LIFT = 1e-14;

    private final ConvexFunction function;
    private final Structure structure;
    private final Faces faces;
    private final int height;
    private final double[] slopes;
    private final double[] curvatures;

    public SmallProgram(ConvexFunction function, LinearMap a, Entries lower, Entries upper) {
        int n = a.columns();
        int size = function.size().orElse(n);
        Require.that(size == n, "the function takes %d variables, but A has %d columns", size, n);
        Require.that(
                n <= MOST_VARIABLES,
                "a block with its own constraints may have %d variables, not %d; make them rows of the problem",
                MOST_VARIABLES,
                n);
        Require.that(a.visitEntries((i, j, value) -> {}), "A is matrix-free, but its entries are needed");
        this.function = function;
        Structure own = objective(function, n)
                .orElseThrow(() -> Require.refusal(
                        "only a linear or convex quadratic function, perhaps on a box, can have its own constraints"));
        height = a.rows();
        upper.sizeWith(lower.sizeWith(OptionalInt.of(height)));
        Box rows = new Box(lower, upper);
        List<Pieces> pieces = IntStream.range(0, n).mapToObj(own.pieces()).toList();
        slopes = Vectors.of(n, j -> pieces.get(j).slope(0));
        curvatures = Vectors.of(n, j -> pieces.get(j).curvature(0));
        structure = own.subjectTo(
                new Structure.OwnRows(a, Vectors.of(height, rows::lower), Vectors.of(height, rows::upper)));
        faces = new Faces(
                a,
                Vectors.of(
                        height + n,
                        i -> i < height ? rows.lower(i) : pieces.get(i - height).knot(0)),
                Vectors.of(
                        height + n,
                        i -> i < height ? rows.upper(i) : pieces.get(i - height).knot(1)));
        Require.that(
                new ActiveSet(faces, n).solve(new double[n], new double[n]),
                "the set is empty: no point meets all its rows and bounds");
    }

    /** The structure of a function that can have constraints of its own. */
    public static Optional<Structure> objective(ConvexFunction function, int size) {
        return Structure.of(function, size)
                .filter(own -> own.rows().isEmpty() && !QuadraticForms.dented(function))
                .filter(own -> IntStream.range(0, size)
                        .allMatch(j -> own.pieces().apply(j).count() == 1));
    }

    @Override
    public double value(double[] x) {
        double value = function.value(x);
        for (int i = 0; i < height; i++) {
            double row = faces.times(i, x);
            double terms = faces.terms(i, x);
            value += Indicator.atMost(row, faces.upper(i), terms) + Indicator.atMost(-row, -faces.lower(i), terms);
        }
        return value;
    }

    @Override
    public void prox(double[] v, double step, double[] out) {
        new Bound().prox(v, step, out);
    }

    @Override
    public OptionalInt size() {
        return OptionalInt.of(slopes.length);
    }

    @Override
    public ConvexFunction bind(SolveContext context) {
        return new Bound();
    }

    @Override
    public Structure structure(int variables) {
        return structure;
    }

    @Override
    public double[] rowPrices(double[] x, double[] subgradient) {
        double step = Domains.shortStep(x, subgradient, PROBE);
        Bound bound = new Bound();
        bound.prox(Vectors.of(x.length, j -> x[j] + step * subgradient[j]), step, new double[x.length]);
        double[] multipliers = bound.active.multipliers(height);
        return Vectors.of(height, i -> multipliers[i] / step);
    }

    /** The columns of a J with {@code J'(I + step P)J = I}. */
    private double[][] metric(double step) {
        int n = slopes.length;
        double[][] columns = new double[n][n];
        double[][] h = new double[n][n];
        for (int j = 0; j < n; j++) {
            columns[j][j] = 1;
            structure.coupling().orElseThrow().apply(columns[j], h[j]);
            MathArrays.scaleInPlace(step, h[j]);
            h[j][j] = 1 + (1 + LIFT) * (h[j][j] + step * curvatures[j]);
        }
        try {
            RealMatrix root =
                    new CholeskyDecomposition(new Array2DRowRealMatrix(h, false), Double.POSITIVE_INFINITY, 0).getLT();
            for (double[] column : columns) {
                MatrixUtils.solveUpperTriangularSystem(root, new ArrayRealVector(column, false));
            }
        } catch (MathIllegalArgumentException e) {
            throw new NumericalException("the P of a block with constraints of its own is not positive semidefinite");
        }
        return columns;
    }

    /** Keeps the active set and its factors from one prox to the next. */
    private final class Bound implements ConvexFunction {
        private final ActiveSet active = new ActiveSet(faces, slopes.length);
        private final boolean linear = structure.coupling().isEmpty() && Vectors.largest(curvatures) == 0;
        private final double[] pull = new double[slopes.length];
        private double lastStep;

        @Override
        public double value(double[] x) {
            return SmallProgram.this.value(x);
        }

        @Override
        public void prox(double[] v, double step, double[] out) {
            if (!linear && step != lastStep) {
                if (structure.coupling().isPresent()) {
                    active.setMetric(metric(step));
                } else {
                    active.setDiagonalMetric(Vectors.of(pull.length, j -> 1 + (1 + LIFT) * step * curvatures[j]));
                }
                lastStep = step;
            }
            for (int j = 0; j < pull.length; j++) {
                pull[j] = v[j] - step * slopes[j];
            }
            if (!active.solve(pull, out)) {
                throw new NumericalException("a block's own constraints conflict in the rounding of its step");
            }
        }

        @Override
        public OptionalInt size() {
            return SmallProgram.this.size();
        }
    }
}
