package io.gsadmm.openblas;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLeft;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasUpper;

import io.gsadmm.internal.algebra.dense.Op;
import java.nio.ByteBuffer;
import java.util.List;
import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.global.openblas;
import org.bytedeco.openblas.global.openblas_nolapack;

/** The OpenBLAS that comes in JavaCPP's jars. */
final class BundledLibrary implements Library {
    static final List<String> ROUTINES = List.of(
            "cblas_sgemm",
            "cblas_dgemm",
            "cblas_sgemv",
            "cblas_dgemv",
            "cblas_ssyrk",
            "cblas_dsyrk",
            "cblas_strsm",
            "cblas_dtrsm",
            "cblas_dtrsv",
            "cblas_sscal",
            "cblas_dscal",
            "cblas_saxpy",
            "cblas_daxpy",
            "cblas_scopy",
            "cblas_dcopy",
            "LAPACKE_spotrf_work",
            "LAPACKE_dpotrf_work",
            "LAPACKE_ssyevd_work",
            "LAPACKE_dsyevd_work",
            "LAPACKE_dgesdd_work");

    /** It is built for this many threads. */
    private static final int THREADS = 64;

    private static final byte UPPER = 'U';

    /** Loads the library. A routine is bound on its first call, where a missing one would abort the process. */
    BundledLibrary(List<String> routines, boolean ownThreads) {
        Loader.load(openblas.class);
        for (String routine : routines) {
            if (Loader.addressof(routine) == null) {
                throw new UnsatisfiedLinkError("the library lacks the routine " + routine);
            }
        }
        if (!ownThreads) {
            org.bytedeco.openblas.presets.openblas_nolapack.blas_set_num_threads(1);
        }
    }

    @Override
    public int mostCalls() {
        return THREADS;
    }

    @Override
    public long allocate(long bytes, boolean zeroed) {
        Pointer memory = zeroed ? Pointer.calloc(bytes, 1) : Pointer.malloc(bytes);
        return memory == null ? 0 : memory.address();
    }

    @Override
    public void free(long address) {
        Pointer.free(new Address(address));
    }

    @Override
    public ByteBuffer view(long address, long bytes) {
        return new BytePointer(new Address(address)).capacity(bytes).asByteBuffer();
    }

    @Override
    public void gemm(double alpha, NativeMatrix a, Op opA, NativeMatrix b, Op opB, double beta, NativeMatrix c) {
        int m = c.rows();
        int n = c.columns();
        int k = opA.columns(a);
        if (n == 1 && m > 0 && k > 0 && opB == Op.PLAIN) {
            gemv(alpha, a, opA, b, beta, c);
        } else if (c.single()) {
            openblas_nolapack.cblas_sgemm(
                    CblasColMajor,
                    code(opA),
                    code(opB),
                    m,
                    n,
                    k,
                    (float) alpha,
                    floats(a),
                    a.stride(),
                    floats(b),
                    b.stride(),
                    (float) beta,
                    floats(c),
                    c.stride());
        } else {
            openblas_nolapack.cblas_dgemm(
                    CblasColMajor,
                    code(opA),
                    code(opB),
                    m,
                    n,
                    k,
                    alpha,
                    doubles(a),
                    a.stride(),
                    doubles(b),
                    b.stride(),
                    beta,
                    doubles(c),
                    c.stride());
        }
    }

    /** For one column, gemm would spend most of its time in packing a. */
    private static void gemv(double alpha, NativeMatrix a, Op op, NativeMatrix x, double beta, NativeMatrix y) {
        if (y.single()) {
            openblas_nolapack.cblas_sgemv(
                    CblasColMajor,
                    code(op),
                    a.rows(),
                    a.columns(),
                    (float) alpha,
                    floats(a),
                    a.stride(),
                    floats(x),
                    1,
                    (float) beta,
                    floats(y),
                    1);
        } else {
            openblas_nolapack.cblas_dgemv(
                    CblasColMajor,
                    code(op),
                    a.rows(),
                    a.columns(),
                    alpha,
                    doubles(a),
                    a.stride(),
                    doubles(x),
                    1,
                    beta,
                    doubles(y),
                    1);
        }
    }

    @Override
    public void syrk(double alpha, NativeMatrix a, Op op, double beta, NativeMatrix c) {
        int n = c.rows();
        int k = op.columns(a);
        if (c.single()) {
            openblas_nolapack.cblas_ssyrk(
                    CblasColMajor,
                    CblasUpper,
                    code(op),
                    n,
                    k,
                    (float) alpha,
                    floats(a),
                    a.stride(),
                    (float) beta,
                    floats(c),
                    c.stride());
        } else {
            openblas_nolapack.cblas_dsyrk(
                    CblasColMajor,
                    CblasUpper,
                    code(op),
                    n,
                    k,
                    alpha,
                    doubles(a),
                    a.stride(),
                    beta,
                    doubles(c),
                    c.stride());
        }
    }

    @Override
    public void trsm(NativeMatrix r, Op op, NativeMatrix b) {
        int n = b.rows();
        if (b.single()) {
            openblas_nolapack.cblas_strsm(
                    CblasColMajor,
                    CblasLeft,
                    CblasUpper,
                    code(op),
                    CblasNonUnit,
                    n,
                    b.columns(),
                    1,
                    floats(r),
                    r.stride(),
                    floats(b),
                    b.stride());
        } else if (b.columns() == 1) {
            openblas_nolapack.cblas_dtrsv(
                    CblasColMajor, CblasUpper, code(op), CblasNonUnit, n, doubles(r), r.stride(), doubles(b), 1);
        } else {
            openblas_nolapack.cblas_dtrsm(
                    CblasColMajor,
                    CblasLeft,
                    CblasUpper,
                    code(op),
                    CblasNonUnit,
                    n,
                    b.columns(),
                    1,
                    doubles(r),
                    r.stride(),
                    doubles(b),
                    b.stride());
        }
    }

    @Override
    public void scal(double factor, NativeMatrix x) {
        if (x.single()) {
            openblas_nolapack.cblas_sscal(x.rows(), (float) factor, floats(x), 1);
        } else {
            openblas_nolapack.cblas_dscal(x.rows(), factor, doubles(x), 1);
        }
    }

    @Override
    public void axpy(double factor, NativeMatrix x, NativeMatrix y, int count) {
        if (x.single()) {
            openblas_nolapack.cblas_saxpy(count, (float) factor, floats(x), 1, floats(y), 1);
        } else {
            openblas_nolapack.cblas_daxpy(count, factor, doubles(x), 1, doubles(y), 1);
        }
    }

    @Override
    public void transpose(NativeMatrix x, NativeMatrix y) {
        if (x.single()) {
            FloatPointer from = floats(x);
            FloatPointer to = floats(y);
            for (long j = 0; j < y.columns(); j++) {
                openblas_nolapack.cblas_scopy(y.rows(), from.position(j), x.stride(), to.position(j * y.stride()), 1);
            }
        } else {
            DoublePointer from = doubles(x);
            DoublePointer to = doubles(y);
            for (long j = 0; j < y.columns(); j++) {
                openblas_nolapack.cblas_dcopy(y.rows(), from.position(j), x.stride(), to.position(j * y.stride()), 1);
            }
        }
    }

    @Override
    public int potrf(NativeMatrix a) {
        return a.single()
                ? openblas.LAPACKE_spotrf_work(CblasColMajor, UPPER, a.rows(), floats(a), a.stride())
                : openblas.LAPACKE_dpotrf_work(CblasColMajor, UPPER, a.rows(), doubles(a), a.stride());
    }

    @Override
    public int syevd(NativeMatrix a, NativeMatrix values, Work work) {
        Pointer numbers = new Address(work.numbers());
        IntPointer integers = new IntPointer(new Address(work.integers()));
        return a.single()
                ? openblas.LAPACKE_ssyevd_work(
                        CblasColMajor,
                        (byte) 'V',
                        UPPER,
                        a.rows(),
                        floats(a),
                        a.stride(),
                        floats(values),
                        new FloatPointer(numbers),
                        work.numberCount(),
                        integers,
                        work.integerCount())
                : openblas.LAPACKE_dsyevd_work(
                        CblasColMajor,
                        (byte) 'V',
                        UPPER,
                        a.rows(),
                        doubles(a),
                        a.stride(),
                        doubles(values),
                        new DoublePointer(numbers),
                        work.numberCount(),
                        integers,
                        work.integerCount());
    }

    @Override
    public int gesdd(NativeMatrix a, NativeMatrix values, NativeMatrix vt, Work work) {
        // 'O' writes U over a; the argument for U is not used.
        return openblas.LAPACKE_dgesdd_work(
                CblasColMajor,
                (byte) 'O',
                a.rows(),
                a.columns(),
                doubles(a),
                a.stride(),
                doubles(values),
                doubles(a),
                a.stride(),
                doubles(vt),
                vt.stride(),
                new DoublePointer(new Address(work.numbers())),
                work.numberCount(),
                new IntPointer(new Address(work.integers())));
    }

    private static DoublePointer doubles(NativeMatrix matrix) {
        return new DoublePointer(new Address(matrix.address()));
    }

    private static FloatPointer floats(NativeMatrix matrix) {
        return new FloatPointer(new Address(matrix.address()));
    }

    private static int code(Op op) {
        return op == Op.PLAIN ? CblasNoTrans : CblasTrans;
    }

    private static final class Address extends Pointer {
        Address(long value) {
            address = value;
        }
    }
}
