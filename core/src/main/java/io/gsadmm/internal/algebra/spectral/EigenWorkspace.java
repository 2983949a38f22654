package io.gsadmm.internal.algebra.spectral;

import io.gsadmm.Backend;
import io.gsadmm.SolveContext;
import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.dense.Arena;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Memory;
import io.gsadmm.internal.algebra.dense.Op;
import io.gsadmm.internal.algebra.dense.Precision;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The memory for functions of symmetric matrices, allocated on first use. Blocks borrow it from the solve's pool. */
public final class EigenWorkspace implements Memory {
    private final DenseBackend backend;
    private final Precision precision;
    private final Arena arena;
    private final List<Matrix> squares = new ArrayList<>();
    private final double[] values;
    private Arena.@Nullable Eigensolver solver;
    private int solverOrder;

    /** The key of the pool of workspaces of one order. */
    public record Kind(Backend backend, int order, Precision precision) implements Supplier<EigenWorkspace> {
        public Kind(Backend backend, int order) {
            this(backend, order, Precision.DOUBLE);
        }

        @Override
        public EigenWorkspace get() {
            return new EigenWorkspace(Backends.of(backend), order, precision);
        }

        // The generated equals and hashCode take a fresh JVM tens of milliseconds to link.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Kind kind
                    && kind.backend == backend
                    && kind.order == order
                    && kind.precision == precision;
        }

        @Override
        public int hashCode() {
            return order;
        }
    }

    /** The result of some work in a borrowed workspace of order n. */
    public static <T> T borrow(SolveContext context, int n, Function<EigenWorkspace, T> work) {
        List<T> result = new ArrayList<>(1);
        context.withScratch(new Kind(context.backend(), n), workspace -> result.add(work.apply(workspace)));
        return result.get(0);
    }

    private EigenWorkspace(DenseBackend backend, int n, Precision precision) {
        this.backend = backend;
        this.precision = precision;
        arena = backend.arena();
        values = new double[n];
    }

    /** One of as many square matrices as the caller needs, counted from 0. */
    public Matrix square(int index) {
        while (squares.size() <= index) {
            squares.add(arena.room(values.length, values.length, precision));
        }
        return squares.get(index);
    }

    /**
     * Overwrites a, of this precision and at most this order, with its eigenvectors. Returns the eigenvalues,
     * ascending, at the start of an array that the next call overwrites.
     */
    public double[] decompose(Matrix a) {
        if (solver == null || a.rows() > solverOrder) {
            solverOrder = Math.min(values.length, 2 * a.rows());
            solver = arena.eigensolver(solverOrder, precision);
        }
        solver.decompose(a, values);
        return values;
    }

    /** The eigenvalues of a + factor b, as from {@link #decompose}. The eigenvectors are left in square 0. */
    public double[] eigenvalues(double[] a, double factor, double[] b) {
        Packed.load(a, factor, b, square(0));
        return decompose(square(0));
    }

    /** Writes g(a + factor b), for a function g that is never negative and never falls. */
    public void apply(double[] a, double factor, double[] b, DoubleUnaryOperator g, double[] out) {
        int n = eigenvalues(a, factor, b).length;
        int first = n;
        while (first > 0 && g.applyAsDouble(values[first - 1]) > 0) {
            first--;
            square(0).scale(first, Math.sqrt(g.applyAsDouble(values[first])));
        }
        backend.gram(1, square(0).columns(first, n), Op.PLAIN, 0, square(1));
        Packed.store(square(1), 0, n, out);
    }

    /** The log-determinant of a + factor b, or negative infinity if that is not positive definite. */
    public double logDeterminant(double[] a, double factor, double[] b) {
        Packed.load(a, factor, b, square(0));
        return Determinants.log(backend, square(0));
    }

    @Override
    public void close() {
        arena.close();
    }

    @Override
    public void close(Workers workers) {
        arena.close(workers);
    }
}
