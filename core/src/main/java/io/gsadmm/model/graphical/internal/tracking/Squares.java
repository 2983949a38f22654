package io.gsadmm.model.graphical.internal.tracking;

import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Op;
import io.gsadmm.internal.tasks.Stripes;
import java.util.List;

/** Products and inverses of symmetric matrices, in tiles. They compute one triangle and copy it to the other. */
public final class Squares {
    /** Taller tiles are cut, so that none holds up the threads that have finished. */
    private static final int HEIGHT = 384;

    private static final int NARROWEST = 48;
    private static final int WIDEST = 256;

    private final Tiles tiles;
    private final DenseBackend backend;

    public Squares(Tiles tiles) {
        this.tiles = tiles;
        backend = tiles.backend();
    }

    /** Work on the rows from {@code top} up to {@code bottom} of the columns from {@code from} up to {@code to}. */
    @FunctionalInterface
    private interface Work {
        void run(int top, int bottom, int from, int to);
    }

    private void fillUpper(Matrix c, Work work) {
        // Narrow strips waste less below the diagonal, and wide ones less in packing their factors.
        int width = Math.max(NARROWEST, Math.min(WIDEST, c.rows() / 5));
        Stripes.forEach(
                tiles.workers(),
                c.rows(),
                width,
                (from, to) -> Stripes.forEach(tiles.workers(), to, HEIGHT, (top, bottom) -> {
                    work.run(top, bottom, from, to);
                    int above = Math.min(bottom, from) - top;
                    if (above > 0) {
                        c.view(from, top, to - from, above).transposeFrom(c.view(top, from, above, to - from));
                    }
                }));
    }

    /** c += alpha a b, where a and b commute. */
    void addProduct(double alpha, Matrix a, Matrix b, Matrix c) {
        fillUpper(
                c,
                (top, bottom, from, to) -> backend.multiply(
                        alpha,
                        a.rows(top, bottom),
                        Op.PLAIN,
                        b.columns(from, to),
                        Op.PLAIN,
                        1,
                        c.view(top, from, bottom - top, to - from)));
    }

    /** c = factors[0] I + the sum of factors[k + 1] terms[k]. */
    void combine(double[] factors, List<Matrix> terms, Matrix c) {
        tiles.forEach(c.rows(), (from, to) -> {
            Matrix part = c.columns(from, to);
            part.clear();
            for (int j = from; j < to; j++) {
                c.set(j, j, factors[0]);
            }
            for (int k = 1; k < factors.length; k++) {
                part.addMultiple(factors[k], terms.get(k - 1).columns(from, to));
            }
        });
    }

    /** Overwrites a Cholesky factor R with the inverse of R'R, and spoils {@code spare}. */
    public void invert(Matrix root, Matrix spare) {
        int n = root.rows();
        tiles.forEach(n, (from, to) -> {
            Matrix y = spare.columns(from, to);
            y.clear();
            for (int j = from; j < to; j++) {
                spare.set(j, j, 1);
            }
            tiles.triangles().solve(root.view(0, 0, to, to), Op.PLAIN, y.rows(0, to));
        });
        fillUpper(
                root,
                (top, bottom, from, to) -> backend.multiply(
                        1,
                        spare.view(top, from, bottom - top, n - from),
                        Op.PLAIN,
                        spare.view(from, from, to - from, n - from),
                        Op.TRANSPOSED,
                        0,
                        root.view(top, from, bottom - top, to - from)));
    }
}
