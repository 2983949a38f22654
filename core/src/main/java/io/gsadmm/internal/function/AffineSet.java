package io.gsadmm.internal.function;

import io.gsadmm.ConvexFunction;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.linear.LinearMap;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.apache.commons.math3.util.MathArrays;

/** The set {@code A x = b}, as an orthonormal basis of the rows. Rows may repeat one another if they agree. */
public final class AffineSet implements ConvexFunction, Structured {
    /** A row with less than this share outside the earlier ones depends on them. */
    private static final double DEPENDENT = 1e-11;

    private final Structure.OwnRows rows;
    private final List<double[]> basis = new ArrayList<>();

    /** The product of each vector of the basis with any point of the set. */
    private final double[] levels;

    public AffineSet(LinearMap a, double[] given) {
        double[] b = Require.finite("b", Require.length("b", given.clone(), a.rows()));
        Require.memory("an affine set", (double) Double.BYTES * a.rows() * a.columns());
        rows = new Structure.OwnRows(a, b, b);
        levels = new double[a.rows()];
        double[][] dense = new double[a.rows()][a.columns()];
        Require.that(
                a.visitEntries((i, j, value) -> dense[i][j] = value), "A is matrix-free, but its entries are needed");
        for (int i = 0; i < dense.length; i++) {
            enter(i, dense[i], b[i]);
        }
    }

    /** Gram and Schmidt's step, done twice so that the basis is orthogonal to rounding. */
    private void enter(int index, double[] row, double demand) {
        double length = Vectors.norm(row);
        double level = demand;
        for (int k = 0; k < 2 * basis.size(); k++) {
            double[] earlier = basis.get(k % basis.size());
            double share = Vectors.dot(earlier, row, row.length);
            Vectors.addMultiple(-share, earlier, row, row.length);
            level -= share * levels[k % basis.size()];
        }
        double rest = Vectors.norm(row);
        if (rest > DEPENDENT * length) {
            MathArrays.scaleInPlace(1 / rest, row);
            levels[basis.size()] = level / rest;
            basis.add(row);
        } else {
            Require.that(
                    Math.abs(level) <= 100 * DEPENDENT * length * Vectors.norm(levels),
                    "the set is empty: row %d contradicts those before it",
                    index);
        }
    }

    @Override
    public double value(double[] x) {
        double size = Vectors.norm(x);
        double value = 0;
        for (int k = 0; k < basis.size(); k++) {
            value += Indicator.atMost(Math.abs(Vectors.dot(basis.get(k), x, x.length) - levels[k]), 0, size);
        }
        return value;
    }

    @Override
    public void prox(double[] v, double step, double[] out) {
        System.arraycopy(v, 0, out, 0, v.length);
        project(out);
        // A distant v leaves its rounding in the result.
        if (Vectors.norm(v) > 1e3 * Vectors.norm(out)) {
            project(out);
        }
    }

    private void project(double[] x) {
        for (int k = 0; k < basis.size(); k++) {
            Vectors.addMultiple(levels[k] - Vectors.dot(basis.get(k), x, x.length), basis.get(k), x, x.length);
        }
    }

    @Override
    public OptionalInt size() {
        return OptionalInt.of(rows.matrix().columns());
    }

    @Override
    public Structure structure(int variables) {
        return Structure.separable(j -> Pieces.ZERO).subjectTo(rows);
    }
}
