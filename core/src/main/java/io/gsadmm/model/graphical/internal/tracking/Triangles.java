package io.gsadmm.model.graphical.internal.tracking;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Op;
import io.gsadmm.internal.algebra.spectral.Determinants;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.internal.tasks.Stripes;
import java.util.List;

/** Cholesky factorisations and triangular solves, in tiles that depend on the matrices alone. */
public final class Triangles {
    /** The order of a diagonal tile, and the columns of any other. */
    private static final int WIDTH = 128;

    /** The most rows of a tile that is updated. */
    private static final int HEIGHT = 384;

    private final Workers workers;
    private final DenseBackend backend;

    public Triangles(Tiles tiles) {
        workers = tiles.workers();
        backend = tiles.backend();
    }

    /** As {@link DenseBackend#cholesky}. A diagonal tile is factorised while the tiles after it are still updated. */
    public boolean cholesky(Matrix a) {
        int n = a.rows();
        int width = n > 2 * WIDTH ? WIDTH : n;
        boolean[] definite = {backend.cholesky(a.view(0, 0, width, width))};
        for (int next = width; next < n && definite[0]; next += width) {
            Matrix corner = a.view(next - width, next - width, width, width);
            Matrix panel = a.view(next - width, next, width, n - next);
            Matrix rest = a.view(next, next, n - next, n - next);
            Stripes.forEach(
                    workers,
                    n - next,
                    WIDTH,
                    (from, to) -> backend.solveTriangular(corner, Op.TRANSPOSED, panel.columns(from, to)));
            List<Tile> tiles = Tile.ofUpper(n - next, WIDTH, HEIGHT);
            workers.forEach(tiles.size(), k -> {
                Tile tile = tiles.get(k);
                tile.addGram(backend, -1, panel, Op.TRANSPOSED, rest);
                if (k == 0) {
                    definite[0] = backend.cholesky(tile.of(rest));
                }
            });
        }
        return definite[0];
    }

    /** Of the packed a + factor b, by way of a square matrix; negative infinity if that is not positive definite. */
    public double logDeterminant(double[] a, double factor, double[] b, Matrix square) {
        Stripes.forEach(workers, square.rows(), WIDTH, (from, to) -> Packed.load(a, factor, b, square, from, to));
        return cholesky(square) ? Determinants.ofRoot(square) : Double.NEGATIVE_INFINITY;
    }

    /** As {@link DenseBackend#solveTriangular}, for a narrow b. Threads share the rows that are still to be found. */
    public void solve(Matrix r, Op op, Matrix b) {
        int n = r.rows();
        int parts = Stripes.count(n, HEIGHT);
        for (int step = 0; step < parts; step++) {
            int part = op == Op.PLAIN ? parts - 1 - step : step;
            int top = part * n / parts;
            int bottom = (part + 1) * n / parts;
            Matrix found = b.rows(top, bottom);
            backend.solveTriangular(r.view(top, top, bottom - top, bottom - top), op, found);
            int first = op == Op.PLAIN ? 0 : part + 1;
            workers.forEach(parts - 1 - step, k -> {
                int from = (first + k) * n / parts;
                int to = (first + k + 1) * n / parts;
                Matrix link = op == Op.PLAIN
                        ? r.view(from, top, to - from, bottom - top)
                        : r.view(top, from, bottom - top, to - from);
                backend.multiply(-1, link, op, found, Op.PLAIN, 1, b.rows(from, to));
            });
        }
    }
}
