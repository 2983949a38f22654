package io.gsadmm.model.graphical.internal.tracking;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.NumericalException;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.algebra.dense.Columns;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Op;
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

    public Triangles triangles() {
        return new Triangles(this);
    }
}
