package io.gsadmm.internal.function;

import io.gsadmm.ConvexFunction;
import io.gsadmm.SeparableFunction;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.operator.MatrixFree;
import io.gsadmm.internal.algebra.operator.Operator;
import io.gsadmm.internal.algebra.operator.Probes;
import io.gsadmm.internal.algebra.operator.Sparsity;
import io.gsadmm.internal.algebra.system.Convexity;
import io.gsadmm.internal.algebra.system.Curvature;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.linear.LinearMap;

/** Checks and copies the data of quadratic functions. */
public final class Quadratics {
    private static final Entries NONE = Entries.all("none", 0);

    private Quadratics() {}

    public static SeparableFunction zero() {
        return new SeparableQuadratic(NONE, NONE);
    }

    public static SeparableFunction squares(Entries weights) {
        return new SeparableQuadratic(
                weights.nonNegative().map(weight -> 2 * weight).finite(), NONE);
    }

    public static SeparableFunction linear(double[] q) {

        return new SeparableQuadratic(NONE, Entries.each("q", q).finite());
    }

    public static ConvexFunction quadratic(LinearMap p, double[] linear) {
        Require.that(p.rows() == p.columns(), "P must be square, but is %d x %d", p.rows(), p.columns());
        double[] q = Require.finite("q", Require.length("q", linear.clone(), p.rows()));
        Sparsity pattern = new Sparsity(p);
        Operator matrix = pattern.copyAllRows();
        if (pattern.diagonal()) {
            double[] diagonal = new Curvature.Explicit(matrix).diagonal();
            Convexity.requireDiagonal(diagonal);
            return new SeparableQuadratic(Entries.each("P", diagonal), Entries.each("q", q));
        }
        Curvature.Explicit curvature = pattern.stored() ? Convexity.symmetric(matrix) : new Curvature.Explicit(matrix);
        boolean dented = pattern.stored() && Convexity.requireNearlyConvex(curvature);
        return new CoupledQuadratic(curvature, q, dented, x -> {
            double[] curved = new double[q.length];
            curvature.apply(x, curved);
            return Vectors.dot(curved, x, q.length) / 2 + Vectors.dot(q, x, q.length);
        });
    }

    public static ConvexFunction leastSquares(LinearMap a, double[] observed) {
        double[] b = Require.finite("b", Require.length("b", observed.clone(), a.rows()));
        Operator matrix = Operator.of(a);
        if (matrix instanceof MatrixFree) {
            Probes.requireAdjoint(matrix);
        }
        double[] q = new double[a.columns()];
        matrix.applyTranspose(Vectors.of(b.length, i -> -b[i]), q);
        return new CoupledQuadratic(new Curvature.Gram(matrix), q, false, x -> {
            double[] image = new double[b.length];
            matrix.apply(x, image);
            return Vectors.squaredDistance(image, b, 0, b.length) / 2;
        });
    }
}
