package io.gsadmm.model.graphical.internal;

import io.gsadmm.SolveContext;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.spectral.EigenWorkspace;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.internal.tasks.Stripes;
import io.gsadmm.model.graphical.internal.tracking.LowRank;
import io.gsadmm.model.graphical.internal.tracking.Tiles;
import io.gsadmm.model.internal.Bounds;
import java.nio.DoubleBuffer;

/**
 * Bounds on the optimum of the latent graphical lasso: the objective at (S - L, S, L), and that of a {@link DualPoint}.
 * It keeps the S and L that its last bounds are for.
 */
public final class LatentCertificate {
    private final Standardised data;
    private final SolveContext context;
    private final Tiles tiles;
    private final DualPoint dual;
    private final FactorPolish polish;
    private final double[] s;
    private final double[] l;
    private final double[] z;
    private Bounds last = new Bounds(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY, false);

    public LatentCertificate(Standardised data, double tolerance, SolveContext context) {
        this.data = data;
        this.context = context;
        tiles = new Tiles(context);
        dual = new DualPoint(data, tiles, tolerance);
        polish = new FactorPolish(data, tiles);
        double[][] copies = Stripes.zeros(context, 3, data.c.length);
        s = copies[0];
        l = copies[1];
        z = copies[2];
    }

    /** Bounds from an iterate. With {@code refit}, they are for the L that {@link FactorPolish} makes of its own. */
    public Bounds bounds(DoubleBuffer sparse, DoubleBuffer lowRank, DoubleBuffer multiplier, boolean refit) {
        Stripes.forEach(context, s.length, (from, to) -> {
            sparse.get(from, s, from, to - from);
            lowRank.get(from, l, from, to - from);
            multiplier.get(from, z, from, to - from);
        });
        double[][] factor = LowRank.factor(l, data.n);
        double[] found = new double[3];
        context.forEach(
                2,
                side -> context.withScratch(new EigenWorkspace.Kind(context.backend(), data.n), workspace -> {
                    if (side == 0) {
                        found[0] = dual.bound(s, factor, z, workspace);
                        return;
                    }
                    if (refit) {
                        polish.apply(s, factor, l, workspace);
                    }
                    found[1] = linearPart();
                    found[2] = found[1] - tiles.triangles().logDeterminant(s, -1, l, workspace.square(0));
                }));
        last = new Bounds(found[2], found[0], found[1] <= 0 && Double.isFinite(found[2]));
        return last;
    }

    private double linearPart() {
        return Stripes.sum(context, s.length, this::linearPart)
                + Vectors.sum(Vectors.of(data.n, j -> data.mu[j] * Packed.get(l, j, j)));
    }

    private double linearPart(int from, int to) {
        double sum = 0;
        for (int k = from; k < to; k++) {
            sum += data.c[k] * (s[k] - l[k]) + data.w[k] * Math.abs(s[k]);
        }
        return sum;
    }

    public Bounds last() {
        return last;
    }

    /** The packed S of the last bounds, not copied. */
    public double[] sparse() {
        return s;
    }

    /** The packed L of the last bounds, not copied. */
    public double[] lowRank() {
        return l;
    }
}
