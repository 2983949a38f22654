package io.gsadmm.internal.algebra.system;

import io.gsadmm.internal.algebra.Vectors;

/** The matrices {@code K = P + weight G} of a quadratic subproblem, where G is A'A. */
final class Pencil {
    final Curvature p;
    final Curvature g;
    final int order;
    private final double[] pDiagonal;
    private final double[] gDiagonal;

    Pencil(Curvature p, Curvature g) {
        this.p = p;
        this.g = g;
        pDiagonal = p.diagonal();
        gDiagonal = g.diagonal();
        order = pDiagonal.length;
    }

    double diagonal(int j, double weight) {
        return pDiagonal[j] + weight * gDiagonal[j];
    }

    /** The part of the diagonal that does not come from a matrix of the form F'F. */
    double explicitDiagonal(int j, double weight) {
        return (p instanceof Curvature.Gram ? 0 : pDiagonal[j])
                + (g instanceof Curvature.Gram ? 0 : weight * gDiagonal[j]);
    }

    /** What must be added to K_jj for K to be at least {@code share} times its diagonal, and definite. */
    double shift(int j, double weight, double share) {
        double definite = (p instanceof Curvature.Diagonal ? pDiagonal[j] : 0)
                + (g instanceof Curvature.Diagonal ? weight * gDiagonal[j] : 0);
        double diagonal = diagonal(j, weight);
        return diagonal == 0 ? weight : Math.max(0, share * diagonal - definite);
    }

    /** Writes K x to {@code out}, and overwrites {@code scratch}. */
    void multiply(double[] x, double weight, double[] scratch, double[] out) {
        p.apply(x, out);
        g.apply(x, scratch);
        Vectors.addMultiple(weight, scratch, out, order);
    }

    long entries() {
        return order + p.entries() + g.entries();
    }
}
