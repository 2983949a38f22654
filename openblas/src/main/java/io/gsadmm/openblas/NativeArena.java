package io.gsadmm.openblas;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;

import io.gsadmm.internal.algebra.NumericalException;
import io.gsadmm.internal.algebra.dense.Arena;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Precision;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.bytedeco.openblas.global.openblas;

/** Native matrices and LAPACK workspaces, freed together. */
final class NativeArena implements Arena {
    /** Room beyond the documented least workspace, for each column, so that LAPACK can use its blocked code. */
    private static final int BLOCKING = 256;

    private final Queue<NativeBlock> blocks = new ConcurrentLinkedQueue<>();
    private final Gate gate;

    NativeArena(Gate gate) {
        this.gate = gate;
    }

    @Override
    public NativeMatrix matrix(int rows, int columns, Precision precision) {
        boolean single = precision == Precision.SINGLE;
        int bytes = single ? Float.BYTES : Double.BYTES;
        int line = NativeBlock.ALIGNMENT / bytes;
        // An odd number of cache lines: every column is aligned, and a row does not fall into a few cache sets.
        long stride = ((rows + line - 1L) / line | 1) * line;
        return new NativeMatrix(allocate(stride * columns * bytes), single, 0, (int) stride, rows, columns);
    }

    @Override
    public Eigensolver eigensolver(int order, Precision precision) {
        boolean single = precision == Precision.SINGLE;
        NativeMatrix found = matrix(order, 1, precision);
        NativeBlock work = allocate(eigenWork(order) * (single ? Float.BYTES : Double.BYTES));
        NativeBlock integers = allocate((5L * order + 3) * Integer.BYTES);
        return (matrix, values) -> {
            NativeMatrix a = (NativeMatrix) matrix;
            int n = a.rows();
            OpenBlasBackend.requireShapes(a.columns() == n && n <= order);
            int size = (int) eigenWork(n);
            int info = gate.call(() -> single
                    ? openblas.LAPACKE_ssyevd_work(
                            CblasColMajor,
                            (byte) 'V',
                            (byte) 'U',
                            n,
                            a.floats(),
                            a.stride(),
                            found.floats(),
                            work.floats(0),
                            size,
                            integers.ints(),
                            5 * n + 3)
                    : openblas.LAPACKE_dsyevd_work(
                            CblasColMajor,
                            (byte) 'V',
                            (byte) 'U',
                            n,
                            a.doubles(),
                            a.stride(),
                            found.doubles(),
                            work.doubles(0),
                            size,
                            integers.ints(),
                            5 * n + 3));
            readValues("syevd", info, found, values, n);
        };
    }

    private static long eigenWork(int n) {
        return 2L * n * n + (long) BLOCKING * n + 8192;
    }

    @Override
    public Svd svd(int rows, int columns) {
        OpenBlasBackend.requireShapes(rows >= columns);
        NativeMatrix found = matrix(columns, 1, Precision.DOUBLE);
        long size = (long) rows * columns + 5L * columns * columns + (long) BLOCKING * columns + 3L * rows + 8192;
        NativeBlock work = allocate(size * Double.BYTES);
        NativeBlock integers = allocate(8L * columns * Integer.BYTES);
        return (matrix, values, right) -> {
            NativeMatrix a = (NativeMatrix) matrix;
            NativeMatrix vt = (NativeMatrix) right;
            OpenBlasBackend.requireShapes(
                    a.rows() == rows && a.columns() == columns && vt.rows() == columns && vt.columns() == columns);
            // 'O' writes U over a; the argument for U is not used.
            int info = gate.call(() -> openblas.LAPACKE_dgesdd_work(
                    CblasColMajor,
                    (byte) 'O',
                    rows,
                    columns,
                    a.doubles(),
                    a.stride(),
                    found.doubles(),
                    a.doubles(),
                    a.stride(),
                    vt.doubles(),
                    vt.stride(),
                    work.doubles(0),
                    (int) size,
                    integers.ints()));
            readValues("gesdd", info, found, values, columns);
        };
    }

    private static void readValues(String routine, int info, Matrix found, double[] values, int count) {
        found.read(0, count, values, 0);
        if (info != 0 || (count > 0 && !(Double.isFinite(values[0]) && Double.isFinite(values[count - 1])))) {
            throw new NumericalException(routine + " failed on a matrix of order " + count + ", with info = " + info);
        }
    }

    private NativeBlock allocate(long bytes) {
        NativeBlock block = new NativeBlock(bytes);
        blocks.add(block);
        return block;
    }

    @Override
    public void close() {
        for (NativeBlock block = blocks.poll(); block != null; block = blocks.poll()) {
            block.free();
        }
    }
}
