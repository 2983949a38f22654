package io.gsadmm.openblas;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import io.gsadmm.internal.algebra.dense.Op;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An OpenBLAS that the user names. JavaCPP's own native code needs a recent C library, so this goes through JNA, which
 * does not. It calls the Fortran routines, since systems often pack the C interface of LAPACK apart.
 */
final class SystemLibrary implements Library {
    private static final List<String> ROUTINES = List.of(
            "sgemm_", "dgemm_", "ssyrk_", "dsyrk_", "strsm_", "dtrsm_", "sscal_", "dscal_", "saxpy_", "daxpy_",
            "scopy_", "dcopy_", "spotrf_", "dpotrf_", "ssyevd_", "dsyevd_", "dgesdd_");
    private static final Pattern THREADS = Pattern.compile("MAX_THREADS=(\\d+)");

    /** For dlopen: its routines are not to stand in for those of other libraries in the process. */
    private static final int LAZY_AND_LOCAL = 1;

    private final NativeLibrary library;
    private final int mostCalls;

    /** Takes a path, or a name that the system's loader knows. */
    SystemLibrary(String file, boolean ownThreads) {
        library = NativeLibrary.getInstance(
                file, Platform.isWindows() ? Map.of() : Map.of(com.sun.jna.Library.OPTION_OPEN_FLAGS, LAZY_AND_LOCAL));
        ROUTINES.forEach(library::getFunction);
        String build = library.getFunction("openblas_get_config").invokeString(new Object[0], false);
        if (build.contains("USE64BITINT")) {
            throw new UnsatisfiedLinkError(file + " is built for 64-bit integers; name the ordinary build");
        }
        // A build without threads may have no locks either.
        Matcher threads = THREADS.matcher(build);
        mostCalls = threads.find() ? Math.max(1, Integer.parseInt(threads.group(1))) : 1;
        if (!ownThreads) {
            library.getFunction("openblas_set_num_threads").invokeVoid(new Object[] {1});
        }
    }

    @Override
    public int mostCalls() {
        return mostCalls;
    }

    @Override
    public long allocate(long bytes, boolean zeroed) {
        long address = Native.malloc(bytes);
        if (address != 0 && zeroed) {
            new Pointer(address).clear(bytes);
        }
        return address;
    }

    @Override
    public void free(long address) {
        Native.free(address);
    }

    @Override
    public ByteBuffer view(long address, long bytes) {
        return new Pointer(address).getByteBuffer(0, bytes);
    }

    @Override
    public void gemm(double alpha, NativeMatrix a, Op opA, NativeMatrix b, Op opB, double beta, NativeMatrix c) {
        call("gemm_", c, code(opA), code(opB), c.rows(), c.columns(), opA.columns(a), alpha, a, b, beta, c);
    }

    @Override
    public void syrk(double alpha, NativeMatrix a, Op op, double beta, NativeMatrix c) {
        call("syrk_", c, 'U', code(op), c.rows(), op.columns(a), alpha, a, beta, c);
    }

    @Override
    public void trsm(NativeMatrix r, Op op, NativeMatrix b) {
        call("trsm_", b, 'L', 'U', code(op), 'N', b.rows(), b.columns(), 1.0, r, b);
    }

    @Override
    public void scal(double factor, NativeMatrix x) {
        call("scal_", x, x.rows(), factor, new Pointer(x.address()), 1);
    }

    @Override
    public void axpy(double factor, NativeMatrix x, NativeMatrix y, int count) {
        call("axpy_", x, count, factor, new Pointer(x.address()), 1, new Pointer(y.address()), 1);
    }

    @Override
    public void transpose(NativeMatrix x, NativeMatrix y) {
        for (int j = 0; j < y.columns(); j++) {
            call(
                    "copy_",
                    x,
                    y.rows(),
                    x.rows(j, j + 1),
                    new Pointer(((NativeMatrix) y.columns(j, j + 1)).address()),
                    1);
        }
    }

    @Override
    public int potrf(NativeMatrix a) {
        int[] info = new int[1];
        call("potrf_", a, 'U', a.rows(), a, info);
        return info[0];
    }

    @Override
    public int syevd(NativeMatrix a, NativeMatrix values, Work work) {
        int[] info = new int[1];
        call(
                "syevd_",
                a,
                'V',
                'U',
                a.rows(),
                a,
                new Pointer(values.address()),
                new Pointer(work.numbers()),
                work.numberCount(),
                new Pointer(work.integers()),
                work.integerCount(),
                info);
        return info[0];
    }

    @Override
    public int gesdd(NativeMatrix a, NativeMatrix values, NativeMatrix vt, Work work) {
        int[] info = new int[1];
        call(
                "gesdd_",
                a,
                'O',
                a.rows(),
                a.columns(),
                a,
                new Pointer(values.address()),
                a,
                vt,
                new Pointer(work.numbers()),
                work.numberCount(),
                new Pointer(work.integers()),
                info);
        return info[0];
    }

    /** Fortran takes everything by reference, a matrix with its stride, and the length of each letter at the end. */
    private void call(String routine, NativeMatrix like, Object... arguments) {
        List<Object> passed = new ArrayList<>();
        List<Object> lengths = new ArrayList<>();
        for (Object argument : arguments) {
            if (argument instanceof NativeMatrix matrix) {
                passed.add(new Pointer(matrix.address()));
                passed.add(new int[] {matrix.stride()});
            } else if (argument instanceof Character letter) {
                passed.add(new byte[] {(byte) letter.charValue()});
                lengths.add(1L);
            } else if (argument instanceof Double number) {
                passed.add(like.single() ? new float[] {number.floatValue()} : new double[] {number});
            } else {
                passed.add(argument instanceof Integer count ? new int[] {count} : argument);
            }
        }
        passed.addAll(lengths);
        library.getFunction((like.single() ? "s" : "d") + routine).invokeVoid(passed.toArray());
    }

    private static char code(Op op) {
        return op == Op.PLAIN ? 'N' : 'T';
    }
}
