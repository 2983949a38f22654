package io.gsadmm.function;

import io.gsadmm.ConvexFunction;
import io.gsadmm.SeparableFunction;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.internal.function.ElasticNet;
import io.gsadmm.internal.function.Entries;
import io.gsadmm.internal.function.GroupLasso;
import io.gsadmm.internal.function.Hinge;
import io.gsadmm.internal.function.Huber;
import io.gsadmm.internal.function.L1Norm;
import io.gsadmm.internal.function.L2Norm;
import io.gsadmm.internal.function.Logistic;
import io.gsadmm.internal.function.LogisticLoss;
import io.gsadmm.internal.function.NuclearNorm;
import io.gsadmm.internal.function.Quadratics;
import io.gsadmm.internal.function.SparseGroupLasso;
import io.gsadmm.internal.function.SpectralFunction;
import io.gsadmm.internal.function.TotalVariation;
import io.gsadmm.linear.LinearMap;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * The catalogue of convex functions; {@link Sets} has the constraint sets, the box among them. Every factory copies its
 * arguments, and throws {@link IllegalArgumentException} for one that is out of range or not finite.
 */
public final class Functions {
    private Functions() {}

    /** {@return the function 0, for any number of variables} */
    public static SeparableFunction zero() {
        return Quadratics.zero();
    }

    /**
     * {@return the function <code>weight * sum x_i^2</code>}
     *
     * @param weight not negative
     */
    public static SeparableFunction sumOfSquares(double weight) {
        return Quadratics.squares(Entries.all("weight", weight));
    }

    /**
     * {@return the function <code>sum w_i x_i^2</code>}
     *
     * @param weights not negative
     */
    public static SeparableFunction sumOfSquares(double[] weights) {
        return Quadratics.squares(Entries.each("weights", weights));
    }

    /**
     * {@return the function <code>q'x</code>}
     *
     * @param q one for each variable
     */
    public static SeparableFunction linear(double[] q) {
        return Quadratics.linear(q);
    }

    /**
     * {@return the function <code>q'x</code>}
     *
     * @param q one for each variable
     */
    public static SeparableFunction linear(RealVector q) {
        return linear(q.toArray());
    }

    /**
     * {@return the function <code>x'Px / 2 + q'x</code>}
     *
     * @param p symmetric and positive semidefinite
     * @param q one for each variable
     */
    public static ConvexFunction quadratic(double[][] p, double[] q) {
        return quadratic(LinearMap.dense(p), q);
    }

    /**
     * {@return the function <code>x'Px / 2 + q'x</code>}
     *
     * @param p symmetric and positive semidefinite
     * @param q one for each variable
     */
    public static ConvexFunction quadratic(RealMatrix p, RealVector q) {
        return quadratic(LinearMap.of(p), q.toArray());
    }

    /**
     * {@return the function <code>x'Px / 2 + q'x</code>}
     *
     * @param p symmetric and positive semidefinite, with both triangles; this is taken on trust if it is matrix-free
     * @param q one for each variable
     */
    public static ConvexFunction quadratic(LinearMap p, double[] q) {
        return Quadratics.quadratic(p, q);
    }

    /**
     * {@return the function <code>|Ax - b|^2 / 2</code>}
     *
     * @param a a matrix of any shape and rank
     * @param b one for each row of A
     */
    public static ConvexFunction leastSquares(double[][] a, double[] b) {
        return leastSquares(LinearMap.dense(a), b);
    }

    /**
     * {@return the function <code>|Ax - b|^2 / 2</code>}
     *
     * @param a a matrix of any shape and rank
     * @param b one for each row of A
     */
    public static ConvexFunction leastSquares(RealMatrix a, RealVector b) {
        return leastSquares(LinearMap.of(a), b.toArray());
    }

    /**
     * {@return the function <code>|Ax - b|^2 / 2</code>}
     *
     * @param a a matrix of any shape and rank
     * @param b one for each row of A
     */
    public static ConvexFunction leastSquares(LinearMap a, double[] b) {
        return Quadratics.leastSquares(a, b);
    }

    /**
     * {@return the function <code>weight * sum |x_i|</code>}
     *
     * @param weight not negative
     */
    public static SeparableFunction l1(double weight) {
        return new L1Norm(Entries.all("weight", weight));
    }

    /**
     * {@return the function <code>sum weights_i |x_i|</code>}
     *
     * @param weights one for each variable, not negative
     */
    public static SeparableFunction l1(double[] weights) {
        return new L1Norm(Entries.each("weights", weights));
    }

    /**
     * {@return the function <code>sum weights_i |x_i|</code>}
     *
     * @param weights one for each variable, not negative
     */
    public static SeparableFunction l1(RealVector weights) {
        return l1(weights.toArray());
    }

    /**
     * {@return the function <code>l1 |x|_1 + (l2 / 2) |x|^2</code>}
     *
     * @param l1 not negative
     * @param l2 not negative
     */
    public static SeparableFunction elasticNet(double l1, double l2) {
        return new ElasticNet(l1, l2);
    }

    /**
     * {@return the function <code>weight |x|_2</code>, not squared}
     *
     * @param weight not negative
     */
    public static ConvexFunction l2Norm(double weight) {
        return new L2Norm(weight);
    }

    /**
     * {@return the function <code>weight * sum |x_g|_2</code>, over the groups g}
     *
     * @param groups each variable's group, numbered from 0
     * @param weight not negative
     */
    public static ConvexFunction groupLasso(int[] groups, double weight) {
        return new GroupLasso(groups, Entries.all("weight", weight));
    }

    /**
     * {@return the function <code>sum weights_g |x_g|_2</code>, over the groups g}
     *
     * @param groups each variable's group, numbered from 0
     * @param weights one for each group, not negative
     */
    public static ConvexFunction groupLasso(int[] groups, double[] weights) {
        return new GroupLasso(groups, Entries.each("weights", weights));
    }

    /**
     * {@return the function <code>weight * sum |x_g|_2 + l1 |x|_1</code>}
     *
     * @param groups each variable's group, numbered from 0
     * @param weight not negative
     * @param l1 not negative
     */
    public static ConvexFunction sparseGroupLasso(int[] groups, double weight, double l1) {
        return new SparseGroupLasso(new GroupLasso(groups, Entries.all("weight", weight)), l1);
    }

    /**
     * {@return the function <code>sum weights_g |x_g|_2 + l1 |x|_1</code>}
     *
     * @param groups each variable's group, numbered from 0
     * @param weights one for each group, not negative
     * @param l1 not negative
     */
    public static ConvexFunction sparseGroupLasso(int[] groups, double[] weights, double l1) {
        return new SparseGroupLasso(new GroupLasso(groups, Entries.each("weights", weights)), l1);
    }

    /**
     * {@return the function <code>weight * sum |x_(i+1) - x_i|</code>, whose prox is exact and takes linear time}
     *
     * @param weight not negative
     */
    public static ConvexFunction totalVariation(double weight) {
        return new TotalVariation(weight);
    }

    /**
     * {@return the sum of <code>x_i^2 / 2</code> where <code>|x_i| &le; delta</code>, and of <code>delta (|x_i| - delta
     * / 2)</code> elsewhere}
     *
     * @param delta positive
     */
    public static SeparableFunction huber(double delta) {
        return new Huber(delta);
    }

    /**
     * {@return the function <code>sum max(0, 1 - y_i x_i)</code>}
     *
     * @param labels one for each variable: all 0 or 1, or all -1 or 1; y_i is 1 for the label 1, else -1
     */
    public static SeparableFunction hinge(double[] labels) {
        return new Hinge(labels);
    }

    /**
     * {@return the function <code>sum log(1 + exp(-y_i x_i))</code>}
     *
     * @param labels one for each variable: all 0 or 1, or all -1 or 1; y_i is 1 for the label 1, else -1
     */
    public static SeparableFunction logistic(double[] labels) {
        return new Logistic(labels);
    }

    /**
     * {@return the function <code>sum log(1 + exp(-y_i a_i'x))</code>, whose prox is found by Newton's method}
     *
     * @param a the rows a_i
     * @param labels one for each row: all 0 or 1, or all -1 or 1; y_i is 1 for the label 1, else -1
     */
    public static ConvexFunction logistic(double[][] a, double[] labels) {
        return new LogisticLoss(a, labels);
    }

    /**
     * {@return the function <code>sum log(1 + exp(-y_i a_i'x))</code>}
     *
     * @param a the rows a_i
     * @param labels one for each row: all 0 or 1, or all -1 or 1; y_i is 1 for the label 1, else -1
     */
    public static ConvexFunction logistic(RealMatrix a, RealVector labels) {
        return logistic(a.getData(), labels.toArray());
    }

    /**
     * {@return the weight times the sum of the singular values of the matrix that x holds row by row}
     *
     * @param rows the matrix's number of rows
     * @param columns its number of columns
     * @param weight not negative
     */
    public static ConvexFunction nuclearNorm(int rows, int columns, double weight) {
        return new NuclearNorm(rows, columns, weight);
    }

    /**
     * {@return the function <code>trace(C X) - logdet X</code>, of a matrix X {@linkplain Symmetric packed} in x}
     *
     * @param c the symmetric matrix C
     */
    public static ConvexFunction negativeLogDet(double[][] c) {
        return SpectralFunction.negativeLogDet(c.length, Symmetric.pack("C", c));
    }

    /**
     * {@return the function <code>trace(C X) - logdet X</code>, of a matrix X {@linkplain Symmetric packed} in x}
     *
     * @param c the symmetric matrix C
     */
    public static ConvexFunction negativeLogDet(RealMatrix c) {
        return negativeLogDet(c.getData());
    }

    /**
     * {@return the function <code>weight * trace(X)</code> on the positive semidefinite matrices X,
     * {@linkplain Symmetric packed} in x}
     *
     * @param order the number of rows of X
     * @param weight any finite number; 0 leaves the cone alone
     */
    public static ConvexFunction psdCone(int order, double weight) {
        Require.finite("weight", weight);
        Require.memory("a matrix of order " + order, (double) Double.BYTES * Symmetric.size(order));
        return SpectralFunction.psdCone(order, Packed.diagonal(order, i -> weight));
    }
}
