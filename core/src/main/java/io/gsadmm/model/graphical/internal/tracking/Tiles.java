package io.gsadmm.model.graphical.internal.tracking;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.NumericalException;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.algebra.dense.Columns;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Op;
import io.gsadmm.internal.algebra.spectral.Determinants;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.internal.tasks.Stripes;

/**
 * Dense work cut into tiles that idle threads can take. The tiles depend on the matrices alone, so a result does not
 * depend on the threads.
 */
public final class Tiles {
    /** Wide enough for a product to run near its peak rate. */
    private static final int WIDTH = 128;

    private final Workers workers;
    private final DenseBackend backend;

    public Tiles(Workers workers) {
        this.workers = workers;
        backend = Backends.of(workers.backend());
    }

    public Workers workers() {
        return workers;
    }

    public DenseBackend backend() {
        return backend;
    }

    /** Runs a task on each tile of n rows or columns. */
    public void forEach(int n, Stripes.Task task) {
        Stripes.forEach(workers, n, WIDTH, task);
    }

    /** Adds up a sum over each tile of n rows or columns. */
    public double sum(int n, Stripes.Sum sum) {
        return Stripes.sum(workers, n, WIDTH, sum);
    }

    /** c = alpha a' b + beta c. */
    public void transposeTimes(double alpha, Matrix a, Matrix b, double beta, Matrix c) {
        forEach(
                c.rows(),
                (from, to) -> backend.multiply(
                        alpha, a.columns(from, to), Op.TRANSPOSED, b, Op.PLAIN, beta, c.rows(from, to)));
    }

    /** c = a b. */
    public void times(Matrix a, Matrix b, Matrix c) {
        forEach(
                c.rows(),
                (from, to) -> backend.multiply(1, a.rows(from, to), Op.PLAIN, b, Op.PLAIN, 0, c.rows(from, to)));
    }

    /** c = a b' + beta c, in the given columns of c and down to the last one's diagonal entry. */
    public void upperTile(Matrix a, Matrix b, double beta, Matrix c, int from, int to) {
        backend.multiply(
                1, a.rows(0, to), Op.PLAIN, b.rows(from, to), Op.TRANSPOSED, beta, c.view(0, from, to, to - from));
    }

    /** Packs a b', which must be symmetric, by way of a square matrix. */
    public void packProduct(Matrix a, Matrix b, Matrix square, double[] out) {
        forEach(a.rows(), (from, to) -> {
            upperTile(a, b, 0, square, from, to);
            Packed.store(square, from, to, out);
        });
    }

    /**
     * Writes both triangles of a matrix.
     *
     * @throws NumericalException if an entry is not finite
     */
    public void fill(Columns columns, Matrix into) {
        int n = into.rows();
        forEach(n, (from, to) -> {
            double[] column = new double[n];
            for (int j = from; j < to; j++) {
                columns.write(j, column);
                Packed.requireFinite(Vectors.dot(column, column, j + 1));
                into.write(j, n, column, 0);
            }
        });
    }

    /** As {@link DenseBackend#cholesky}. Only the factorisations of the diagonal tiles are left to one thread. */
    public boolean cholesky(Matrix a) {
        int n = a.rows();
        int width = n > 2 * WIDTH ? WIDTH : n;
        for (int done = 0; done < n; done += width) {
            int size = Math.min(width, n - done);
            int next = done + size;
            Matrix corner = a.view(done, done, size, size);
            if (!backend.cholesky(corner)) {
                return false;
            }
            if (next < n) {
                Matrix panel = a.view(done, next, size, n - next);
                forEach(
                        n - next,
                        (from, to) -> backend.solveTriangular(corner, Op.TRANSPOSED, panel.columns(from, to)));
                forEach(n - next, (from, to) -> {
                    backend.multiply(
                            -1,
                            panel.columns(0, from),
                            Op.TRANSPOSED,
                            panel.columns(from, to),
                            Op.PLAIN,
                            1,
                            a.view(next, next + from, from, to - from));
                    backend.gram(
                            -1,
                            panel.columns(from, to),
                            Op.TRANSPOSED,
                            1,
                            a.view(next + from, next + from, to - from, to - from));
                });
            }
        }
        return true;
    }

    /** Of the packed a + factor b, by way of a square matrix; negative infinity if that is not positive definite. */
    public double logDeterminant(double[] a, double factor, double[] b, Matrix square) {
        forEach(square.rows(), (from, to) -> Packed.load(a, factor, b, square, from, to));
        return cholesky(square) ? Determinants.ofRoot(square) : Double.NEGATIVE_INFINITY;
    }
}
