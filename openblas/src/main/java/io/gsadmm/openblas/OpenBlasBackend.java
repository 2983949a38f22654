package io.gsadmm.openblas;

import io.gsadmm.Backend;
import io.gsadmm.internal.algebra.dense.Arena;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Op;

/** Dense kernels from OpenBLAS, on native memory, so that no call copies its arguments. */
final class OpenBlasBackend implements DenseBackend {
    private final Library library;

    /** The back end is loaded once, so this serves the whole process. */
    private final Gate gate;

    OpenBlasBackend(Library library) {
        this.library = library;
        gate = new Gate(library.mostCalls());
    }

    @Override
    public Backend id() {
        return Backend.OPENBLAS;
    }

    @Override
    public Arena arena() {
        return new NativeArena(library, gate);
    }

    @Override
    public void multiply(double alpha, Matrix left, Op opA, Matrix right, Op opB, double beta, Matrix result) {
        NativeMatrix a = (NativeMatrix) left;
        NativeMatrix b = (NativeMatrix) right;
        NativeMatrix c = (NativeMatrix) result;
        requireShapes(opA.rows(a) == c.rows() && opB.columns(b) == c.columns() && opB.rows(b) == opA.columns(a));
        requireShapes(a.single() == c.single() && b.single() == c.single());
        gate.run(() -> library.gemm(alpha, a, opA, b, opB, beta, c));
    }

    @Override
    public void gram(double alpha, Matrix factor, Op op, double beta, Matrix result) {
        NativeMatrix a = (NativeMatrix) factor;
        NativeMatrix c = (NativeMatrix) result;
        requireShapes(op.rows(a) == c.rows() && c.columns() == c.rows() && a.single() == c.single());
        gate.run(() -> library.syrk(alpha, a, op, beta, c));
    }

    @Override
    public boolean cholesky(Matrix matrix) {
        NativeMatrix a = (NativeMatrix) matrix;
        int n = a.rows();
        requireShapes(a.columns() == n);
        // OpenBLAS lets a NaN pivot through, and it then spreads to the last one.
        return gate.call(() -> library.potrf(a)) == 0 && (n == 0 || Double.isFinite(a.get(n - 1, n - 1)));
    }

    @Override
    public void solveTriangular(Matrix triangle, Op op, Matrix rightHandSides) {
        NativeMatrix r = (NativeMatrix) triangle;
        NativeMatrix b = (NativeMatrix) rightHandSides;
        requireShapes(r.rows() == b.rows() && r.columns() == b.rows() && r.single() == b.single());
        gate.run(() -> library.trsm(r, op, b));
    }

    /** A wrong shape must not reach native code, where it would corrupt memory. */
    static void requireShapes(boolean agree) {
        if (!agree) {
            throw new IllegalArgumentException("the shapes of the matrices do not agree");
        }
    }
}
