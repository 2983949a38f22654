package io.gsadmm.openblas;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLeft;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasUpper;

import io.gsadmm.Backend;
import io.gsadmm.internal.algebra.dense.Arena;
import io.gsadmm.internal.algebra.dense.DenseBackend;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Op;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;
import org.bytedeco.openblas.global.openblas_nolapack;

/** Dense kernels from OpenBLAS, on native memory, so that no call copies its arguments. */
final class OpenBlasBackend implements DenseBackend {
    /** The back end is loaded once, so this serves the whole process. */
    private final Gate gate = new Gate(Gate.BUNDLED);

    private OpenBlasBackend() {}

    static DenseBackend load() {
        Loader.load(openblas.class);
        // The solver owns the threads. The count is process-wide, so a user's explicit choice is left alone.
        if (System.getenv("OPENBLAS_NUM_THREADS") == null) {
            org.bytedeco.openblas.presets.openblas_nolapack.blas_set_num_threads(1);
        }
        return new OpenBlasBackend();
    }

    @Override
    public Backend id() {
        return Backend.OPENBLAS;
    }

    @Override
    public Arena arena() {
        return new NativeArena(gate);
    }

    @Override
    public void multiply(double alpha, Matrix left, Op opA, Matrix right, Op opB, double beta, Matrix result) {
        NativeMatrix a = (NativeMatrix) left;
        NativeMatrix b = (NativeMatrix) right;
        NativeMatrix c = (NativeMatrix) result;
        int m = c.rows();
        int n = c.columns();
        int k = opA.columns(a);
        requireShapes(opA.rows(a) == m && opB.columns(b) == n && opB.rows(b) == k);
        if (c.single()) {
            gate.run(() -> openblas_nolapack.cblas_sgemm(
                    CblasColMajor,
                    code(opA),
                    code(opB),
                    m,
                    n,
                    k,
                    (float) alpha,
                    a.floats(),
                    a.stride(),
                    b.floats(),
                    b.stride(),
                    (float) beta,
                    c.floats(),
                    c.stride()));
        } else {
            gate.run(() -> openblas_nolapack.cblas_dgemm(
                    CblasColMajor,
                    code(opA),
                    code(opB),
                    m,
                    n,
                    k,
                    alpha,
                    a.doubles(),
                    a.stride(),
                    b.doubles(),
                    b.stride(),
                    beta,
                    c.doubles(),
                    c.stride()));
        }
    }

    @Override
    public void gram(double alpha, Matrix factor, Op op, double beta, Matrix result) {
        NativeMatrix a = (NativeMatrix) factor;
        NativeMatrix c = (NativeMatrix) result;
        int n = c.rows();
        int k = op.columns(a);
        requireShapes(op.rows(a) == n && c.columns() == n);
        if (c.single()) {
            gate.run(() -> openblas_nolapack.cblas_ssyrk(
                    CblasColMajor,
                    CblasUpper,
                    code(op),
                    n,
                    k,
                    (float) alpha,
                    a.floats(),
                    a.stride(),
                    (float) beta,
                    c.floats(),
                    c.stride()));
        } else {
            gate.run(() -> openblas_nolapack.cblas_dsyrk(
                    CblasColMajor,
                    CblasUpper,
                    code(op),
                    n,
                    k,
                    alpha,
                    a.doubles(),
                    a.stride(),
                    beta,
                    c.doubles(),
                    c.stride()));
        }
    }

    @Override
    public boolean cholesky(Matrix matrix) {
        NativeMatrix a = (NativeMatrix) matrix;
        int n = a.rows();
        requireShapes(a.columns() == n);
        int info = gate.call(() -> a.single()
                ? openblas.LAPACKE_spotrf_work(CblasColMajor, (byte) 'U', n, a.floats(), a.stride())
                : openblas.LAPACKE_dpotrf_work(CblasColMajor, (byte) 'U', n, a.doubles(), a.stride()));
        // OpenBLAS lets a NaN pivot through, and it then spreads to the last one.
        return info == 0 && (n == 0 || Double.isFinite(a.get(n - 1, n - 1)));
    }

    @Override
    public void solveTriangular(Matrix triangle, Op op, Matrix rightHandSides) {
        NativeMatrix r = (NativeMatrix) triangle;
        NativeMatrix b = (NativeMatrix) rightHandSides;
        int n = b.rows();
        requireShapes(r.rows() == n && r.columns() == n);
        if (b.single()) {
            gate.run(() -> openblas_nolapack.cblas_strsm(
                    CblasColMajor,
                    CblasLeft,
                    CblasUpper,
                    code(op),
                    CblasNonUnit,
                    n,
                    b.columns(),
                    1,
                    r.floats(),
                    r.stride(),
                    b.floats(),
                    b.stride()));
        } else if (b.columns() == 1) {
            gate.run(() -> openblas_nolapack.cblas_dtrsv(
                    CblasColMajor, CblasUpper, code(op), CblasNonUnit, n, r.doubles(), r.stride(), b.doubles(), 1));
        } else {
            gate.run(() -> openblas_nolapack.cblas_dtrsm(
                    CblasColMajor,
                    CblasLeft,
                    CblasUpper,
                    code(op),
                    CblasNonUnit,
                    n,
                    b.columns(),
                    1,
                    r.doubles(),
                    r.stride(),
                    b.doubles(),
                    b.stride()));
        }
    }

    /** A wrong shape must not reach native code, where it would corrupt memory. */
    static void requireShapes(boolean agree) {
        if (!agree) {
            throw new IllegalArgumentException("the shapes of the matrices do not agree");
        }
    }

    private static int code(Op op) {
        return op == Op.PLAIN ? CblasNoTrans : CblasTrans;
    }
}
