package io.gsadmm.openblas;

import io.gsadmm.internal.algebra.dense.Op;
import java.nio.ByteBuffer;

/**
 * A binding of OpenBLAS's routines, on column-major matrices. Triangles are the upper ones. Each routine comes in the
 * precision of its matrices, and those of LAPACK return its {@code info}.
 */
interface Library {
    /** How many calls it can bear at once. */
    int mostCalls();

    /** The address of memory, or 0 if there is none. */
    long allocate(long bytes, boolean zeroed);

    void free(long address);

    ByteBuffer view(long address, long bytes);

    void gemm(double alpha, NativeMatrix a, Op opA, NativeMatrix b, Op opB, double beta, NativeMatrix c);

    void syrk(double alpha, NativeMatrix a, Op op, double beta, NativeMatrix c);

    /** Overwrites b with the solution of op(r) x = b. */
    void trsm(NativeMatrix r, Op op, NativeMatrix b);

    /** For one column. */
    void scal(double factor, NativeMatrix x);

    /** y += factor x, on so many adjacent entries. */
    void axpy(double factor, NativeMatrix x, NativeMatrix y, int count);

    /** y = x'. */
    void transpose(NativeMatrix x, NativeMatrix y);

    int potrf(NativeMatrix a);

    int syevd(NativeMatrix a, NativeMatrix values, Work work);

    /** In double precision; it writes U over a. */
    int gesdd(NativeMatrix a, NativeMatrix values, NativeMatrix vt, Work work);

    /** The addresses of a routine's workspaces, and how many entries each has. */
    record Work(long numbers, int numberCount, long integers, int integerCount) {}
}
