package io.gsadmm.openblas;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.NumericalException;
import io.gsadmm.internal.algebra.dense.Arena;
import io.gsadmm.internal.algebra.dense.Matrix;
import io.gsadmm.internal.algebra.dense.Precision;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Native matrices and LAPACK workspaces, freed together. */
final class NativeArena implements Arena {
    /** Room beyond the documented least workspace, for each column, so that LAPACK can use its blocked code. */
    private static final int BLOCKING = 256;

    /** The bytes of a block that is worth a task to free, and is too large for one thread to clear. */
    private static final int LARGE = 1 << 22;

    private final Queue<NativeBlock> blocks = new ConcurrentLinkedQueue<>();
    private final Library library;
    private final Gate gate;

    NativeArena(Library library, Gate gate) {
        this.library = library;
        this.gate = gate;
    }

    @Override
    public NativeMatrix matrix(int rows, int columns, Precision precision) {
        return make(rows, columns, precision, true);
    }

    @Override
    public NativeMatrix room(int rows, int columns, Precision precision) {
        return make(rows, columns, precision, (long) Double.BYTES * rows * columns < LARGE);
    }

    private NativeMatrix make(int rows, int columns, Precision precision, boolean zeroed) {
        boolean single = precision == Precision.SINGLE;
        int bytes = single ? Float.BYTES : Double.BYTES;
        int line = NativeBlock.ALIGNMENT / bytes;
        // An odd number of cache lines: every column is aligned, and a row does not fall into a few cache sets.
        long stride = ((rows + line - 1L) / line | 1) * line;
        return new NativeMatrix(
                allocate(stride * columns * bytes, zeroed), single, 0, (int) stride, rows, columns, true);
    }

    @Override
    public Eigensolver eigensolver(int order, Precision precision) {
        boolean single = precision == Precision.SINGLE;
        NativeMatrix found = matrix(order, 1, precision);
        NativeBlock work = allocate(eigenWork(order) * (single ? Float.BYTES : Double.BYTES), true);
        NativeBlock integers = allocate((5L * order + 3) * Integer.BYTES, true);
        return (matrix, values) -> {
            NativeMatrix a = (NativeMatrix) matrix;
            int n = a.rows();
            OpenBlasBackend.requireShapes(a.columns() == n && n <= order && a.single() == single);
            Library.Work room = new Library.Work(work.start, (int) eigenWork(n), integers.start, 5 * n + 3);
            int info = gate.call(() -> library.syevd(a, found, room));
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
        NativeBlock work = allocate(size * Double.BYTES, true);
        NativeBlock integers = allocate(8L * columns * Integer.BYTES, true);
        return (matrix, values, right) -> {
            NativeMatrix a = (NativeMatrix) matrix;
            NativeMatrix vt = (NativeMatrix) right;
            OpenBlasBackend.requireShapes(
                    a.rows() == rows && a.columns() == columns && vt.rows() == columns && vt.columns() == columns);
            OpenBlasBackend.requireShapes(!a.single() && !vt.single());
            Library.Work room = new Library.Work(work.start, (int) size, integers.start, 8 * columns);
            int info = gate.call(() -> library.gesdd(a, found, vt, room));
            readValues("gesdd", info, found, values, columns);
        };
    }

    private static void readValues(String routine, int info, Matrix found, double[] values, int count) {
        found.read(0, count, values, 0);
        if (info != 0 || (count > 0 && !(Double.isFinite(values[0]) && Double.isFinite(values[count - 1])))) {
            throw new NumericalException(routine + " failed on a matrix of order " + count + ", with info = " + info);
        }
    }

    private NativeBlock allocate(long bytes, boolean zeroed) {
        NativeBlock block = new NativeBlock(library, bytes, zeroed);
        blocks.add(block);
        return block;
    }

    @Override
    public void close(Workers workers) {
        List<NativeBlock> large =
                blocks.stream().filter(block -> block.bytes() >= LARGE).toList();
        blocks.removeAll(large);
        close();
        workers.forEach(large.size(), k -> large.get(k).free());
    }

    @Override
    public void close() {
        for (NativeBlock block = blocks.poll(); block != null; block = blocks.poll()) {
            block.free();
        }
    }
}
