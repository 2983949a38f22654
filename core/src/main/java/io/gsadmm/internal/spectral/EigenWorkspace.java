package io.gsadmm.internal.spectral;

import io.gsadmm.Backend;
import io.gsadmm.internal.backend.Backends;
import io.gsadmm.internal.dense.Arena;
import io.gsadmm.internal.dense.DenseBackend;
import io.gsadmm.internal.dense.Matrix;
import io.gsadmm.internal.dense.Op;
import io.gsadmm.internal.dense.Precision;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;

/** The memory for one exact function of a symmetric matrix. Blocks borrow it from the solve's pool. */
public final class EigenWorkspace implements AutoCloseable {
    private final DenseBackend backend;
    private final Arena arena;
    private final Arena.Eigensolver solver;
    private final Matrix vectors;
    private final Matrix product;
    private final double[] values;

    /** The key of the pool of workspaces of one order. */
    public record Kind(Backend backend, int order) implements Supplier<EigenWorkspace> {
        @Override
        public EigenWorkspace get() {
            return new EigenWorkspace(Backends.of(backend), order);
        }
    }

    private EigenWorkspace(DenseBackend backend, int n) {
        this.backend = backend;
        arena = backend.arena();
        solver = arena.eigensolver(n, Precision.DOUBLE);
        vectors = arena.matrix(n, n);
        product = arena.matrix(n, n);
        values = new double[n];
    }

    /** The eigenvalues of a + factor b, ascending, in an array that the next call overwrites. */
    public double[] eigenvalues(double[] a, double factor, double[] b) {
        Packed.load(a, factor, b, vectors);
        solver.decompose(vectors, values);
        return values;
    }

    /** Writes g(a + factor b), for a function g that is never negative and never falls. */
    void apply(double[] a, double factor, double[] b, DoubleUnaryOperator g, double[] out) {
        int n = eigenvalues(a, factor, b).length;
        int first = n;
        while (first > 0 && g.applyAsDouble(values[first - 1]) > 0) {
            first--;
            vectors.scale(first, Math.sqrt(g.applyAsDouble(values[first])));
        }
        backend.gram(1, vectors.columns(first, n), Op.PLAIN, 0, product);
        Packed.store(product, 0, n, out);
    }

    /** The log-determinant of a + factor b, or negative infinity if that is not positive definite. */
    public double logDeterminant(double[] a, double factor, double[] b) {
        Packed.load(a, factor, b, product);
        return Determinants.log(backend, product);
    }

    @Override
    public void close() {
        arena.close();
    }
}
