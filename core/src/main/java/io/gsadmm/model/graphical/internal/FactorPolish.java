package io.gsadmm.model.graphical.internal;

import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Op;
import io.gsadmm.internal.algebra.spectral.EigenWorkspace;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.model.graphical.internal.tracking.Ritz;
import io.gsadmm.model.graphical.internal.tracking.Tiles;

/**
 * Refits L to a given S. The best L is the sum of (1 - 1 / theta) v v' over the solutions of (C - diag(mu)) v = theta
 * S^-1 v with v'S^-1 v = 1 and theta above 1. One shifted power step from the iterate's L, and a Rayleigh-Ritz step,
 * nearly reach it along the strong factors. That is where S - L is close to singular, so that the smallest errors cost
 * the most.
 */
final class FactorPolish {
    private final Standardised data;
    private final Tiles tiles;

    FactorPolish(Standardised data, Tiles tiles) {
        this.data = data;
        this.tiles = tiles;
    }

    /** Overwrites l, whose factor columns are given, with a better L of no higher rank, if there is one. */
    void apply(double[] s, double[][] factor, double[] l, EigenWorkspace workspace) {
        int n = data.n;
        int rank = factor.length;
        if (rank == 0 || 2 * rank > n) {
            return;
        }
        DenseBackend backend = tiles.backend();
        Matrix sparse = workspace.square(0);
        Matrix excess = workspace.square(1);
        Matrix y = workspace.square(2).columns(0, rank);
        Matrix image = workspace.square(2).columns(rank, 2 * rank);
        Matrix h = workspace.square(3).view(0, 0, rank, rank);
        Matrix g = workspace.square(3).view(0, rank, rank, rank);
        tiles.fill((j, column) -> Packed.wholeColumn(s, j, column), sparse);
        tiles.fill(
                (j, column) -> {
                    Packed.wholeColumn(data.c, j, column);
                    column[j] -= data.mu[j];
                },
                excess);
        for (int k = 0; k < rank; k++) {
            y.write(k, n, factor[k], 0);
        }
        tiles.transposeTimes(1, excess, y, 0, image);
        tiles.transposeTimes(1, sparse, image, shift(s), y);
        if (!tiles.triangles().cholesky(sparse)) {
            return;
        }
        tiles.transposeTimes(1, excess, y, 0, image);
        tiles.transposeTimes(1, y, image, 0, h);
        image.copyFrom(y);
        backend.solveTriangular(sparse, Op.TRANSPOSED, image);
        backend.gram(1, image, Op.TRANSPOSED, 0, g);
        Ritz.solve(backend, workspace, h, g, image.rows(0, rank)).ifPresent(theta -> {
            for (int k = 0; k < rank; k++) {
                g.scale(k, theta[k] > 1 ? Math.sqrt(1 - 1 / theta[k]) : 0);
            }
            tiles.times(y, g, image);
            tiles.packProduct(image, image, sparse, l);
        });
    }

    /** About half the size of the most negative theta, so that the step damps all those below 1. */
    private double shift(double[] s) {
        double shift = 0;
        for (int i = 0; i < data.n; i++) {
            shift = Math.max(shift, data.mu[i] * Packed.get(s, i, i));
        }
        return shift;
    }
}
