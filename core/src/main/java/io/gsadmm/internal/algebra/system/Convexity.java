package io.gsadmm.internal.algebra.system;

import io.gsadmm.Backend;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.algebra.dense.Cholesky;
import io.gsadmm.internal.algebra.operator.DenseRows;
import io.gsadmm.internal.algebra.operator.Operator;
import io.gsadmm.internal.algebra.sparse.SparseLdl;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.linear.LinearMap;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Checks the P of a quadratic. Without convexity, small residuals would not show a minimum. */
public final class Convexity {
    /** Forgives entries that were rounded to seven digits. */
    private static final double SLACK = 1e-6;

    /** With a warning, P may be this far from convex, in the size of its diagonal: a large P rounded to six digits. */
    private static final double FORGIVEN = 1e-4;

    private Convexity() {}

    public static void requireDiagonal(double[] diagonal) {
        for (int j = 0; j < diagonal.length; j++) {
            if (diagonal[j] < 0) {
                throw Require.refusal("P must be positive semidefinite, but P[%d][%d] is %s", j, j, diagonal[j]);
            }
        }
    }

    /** Returns (P + P') / 2, for a P that lists its entries. */
    public static Curvature.Explicit symmetric(Operator p) {
        double[] diagonal = new Curvature.Explicit(p).diagonal();
        requireDiagonal(diagonal);
        LinearMap mean = p instanceof DenseRows dense ? symmetrised(dense, diagonal) : symmetrised(p, diagonal);
        return new Curvature.Explicit(mean instanceof Operator own ? own : Operator.of(mean));
    }

    /** Refuses a P that is not convex. Returns whether it has a negative eigenvalue that rounding can explain. */
    public static boolean requireNearlyConvex(Curvature.Explicit p) {
        boolean convex = semidefinite(p, SLACK);
        Require.that(
                convex || semidefinite(p, FORGIVEN),
                "P must be positive semidefinite, but has a negative eigenvalue, so the function is not convex");
        return !convex;
    }

    private static LinearMap symmetrised(DenseRows p, double[] diagonal) {
        for (int i = 0; i < diagonal.length; i++) {
            for (int j = 0; j < i; j++) {
                double difference = p.row(i)[j] - p.row(j)[i];
                requireSymmetric(i, j, difference, diagonal);
                p.row(j)[i] += difference / 2;
                p.row(i)[j] = p.row(j)[i];
            }
        }
        return p;
    }

    private static LinearMap symmetrised(Operator p, double[] diagonal) {
        plusTranspose(p, 1, -1).visitEntries((i, j, difference) -> requireSymmetric(i, j, difference, diagonal));
        return plusTranspose(p, 0.5, 0.5);
    }

    private static LinearMap plusTranspose(Operator p, double own, double transposed) {
        int count = Math.toIntExact(2 * p.entries());
        int[] rows = new int[count];
        int[] columns = new int[count];
        double[] values = new double[count];
        int[] next = {0};
        p.visitEntries((i, j, value) -> {
            int at = next[0];
            next[0] += 2;
            rows[at] = i;
            columns[at] = j;
            values[at] = own * value;
            rows[at + 1] = j;
            columns[at + 1] = i;
            values[at + 1] = transposed * value;
        });
        return LinearMap.sparse(p.rows(), p.rows(), rows, columns, values);
    }

    private static void requireSymmetric(int i, int j, double difference, double[] diagonal) {
        if (Math.abs(difference) > SLACK * Math.sqrt(diagonal[i]) * Math.sqrt(diagonal[j])) {
            throw Require.refusal(
                    "P must be symmetric, with both triangles given, but P[%d][%d] and P[%d][%d] differ by %s",
                    i, j, j, i, Math.abs(difference));
        }
    }

    /** A sparse matrix that is too costly to factorise is checked only on its 2 x 2 minors. */
    private static boolean semidefinite(Curvature.Explicit p, double slack) {
        double[] diagonal = p.diagonal();
        int order = diagonal.length;
        double[] roots = Vectors.of(order, j -> Math.sqrt((1 + slack) * diagonal[j]));
        double[] sums = new double[order];
        double[] largest = new double[order];
        p.matrix().visitEntries((i, j, value) -> {
            sums[i] += i == j ? 0 : Math.abs(value);
            largest[i] = Math.max(largest[i], Math.abs(value) / (roots[i] * roots[j]));
        });
        if (Arrays.stream(largest).anyMatch(correlation -> correlation > 1)) {
            return false;
        }
        double[] shifted = Vectors.of(order, j -> diagonal[j] == 0 ? 1 : (1 + slack) * diagonal[j]);
        if (IntStream.range(0, order).allMatch(j -> sums[j] <= shifted[j])) {
            return true;
        }
        if (p.matrix() instanceof DenseRows dense) {
            return new Cholesky(order, Backends.of(Backend.COMMONS_MATH))
                    .factorise(
                            (j, out) -> {
                                System.arraycopy(dense.row(j), 0, out, 0, j);
                                out[j] = shifted[j];
                            },
                            0);
        }
        return SparseLdl.plan(
                        order,
                        visitor -> SparseSystem.visitOffDiagonal(p, 0, visitor),
                        SparseSystem.affordableWork(p.entries()))
                .map(ldl -> ldl.factorise(shifted))
                .orElse(true);
    }
}
