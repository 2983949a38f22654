package io.gsadmm.openblas;

import io.gsadmm.internal.algebra.dense.Matrix;
import java.util.Objects;

/**
 * A column-major view of native memory; {@code offset} and {@code stride} count entries. If it is {@code whole}, only
 * padding lies between its columns.
 */
record NativeMatrix(NativeBlock block, boolean single, int offset, int stride, int rows, int columns, boolean whole)
        implements Matrix {
    /** Single-precision columns are converted through a buffer of this many entries. */
    private static final ThreadLocal<float[]> STAGING = ThreadLocal.withInitial(() -> new float[1024]);

    @Override
    public Matrix view(int row, int column, int rows, int columns) {
        Objects.checkFromIndexSize(row, rows, this.rows);
        Objects.checkFromIndexSize(column, columns, this.columns);
        return new NativeMatrix(
                block, single, offset + row + column * stride, stride, rows, columns, whole && rows == this.rows);
    }

    @Override
    public void read(int column, int count, double[] into, int at) {
        int start = start(column, count);
        if (!single) {
            block.doubleBuffer().get(start, into, at, count);
            return;
        }
        float[] staging = STAGING.get();
        for (int done = 0; done < count; done += staging.length) {
            int length = Math.min(staging.length, count - done);
            block.floatBuffer().get(start + done, staging, 0, length);
            widen(staging, into, at + done, length);
        }
    }

    @Override
    public void write(int column, int count, double[] from, int at) {
        int start = start(column, count);
        if (!single) {
            block.doubleBuffer().put(start, from, at, count);
            return;
        }
        float[] staging = STAGING.get();
        for (int done = 0; done < count; done += staging.length) {
            int length = Math.min(staging.length, count - done);
            narrow(from, at + done, staging, length);
            block.floatBuffer().put(start + done, staging, 0, length);
        }
    }

    private static void widen(float[] from, double[] into, int at, int length) {
        for (int i = 0; i < length; i++) {
            into[at + i] = from[i];
        }
    }

    private static void narrow(double[] from, int at, float[] into, int length) {
        for (int i = 0; i < length; i++) {
            into[i] = (float) from[at + i];
        }
    }

    @Override
    public void copyFrom(Matrix source) {
        NativeMatrix from = (NativeMatrix) source;
        OpenBlasBackend.requireShapes(from.single == single && from.rows == rows && from.columns == columns);
        for (int j = 0; j < columns; j++) {
            if (single) {
                block.floatBuffer().put(start(j, rows), from.block.floatBuffer(), from.start(j, rows), rows);
            } else {
                block.doubleBuffer().put(start(j, rows), from.block.doubleBuffer(), from.start(j, rows), rows);
            }
        }
    }

    @Override
    public void scale(int column, double factor) {
        block.library.scal(factor, (NativeMatrix) view(0, column, rows, 1));
    }

    @Override
    public double get(int row, int column) {
        int at = start(column, row + 1) + row;
        return single ? block.floatBuffer().get(at) : block.doubleBuffer().get(at);
    }

    @Override
    public void set(int row, int column, double value) {
        int at = start(column, row + 1) + row;
        if (single) {
            block.floatBuffer().put(at, (float) value);
        } else {
            block.doubleBuffer().put(at, value);
        }
    }

    @Override
    public void clear() {
        int bytes = single ? Float.BYTES : Double.BYTES;
        for (int j = 0; j < columns; j++) {
            // Sums of whole matrices run over the padding too, where stray subnormal numbers would slow them.
            block.clear(start(j, rows) * bytes, (whole ? stride : rows) * bytes);
        }
    }

    @Override
    public void addMultiple(double factor, Matrix other) {
        NativeMatrix x = (NativeMatrix) other;
        OpenBlasBackend.requireShapes(x.single == single && x.rows == rows && x.columns == columns);
        if (whole && x.whole) {
            block.library.axpy(factor, x, this, stride * columns);
            return;
        }
        for (int j = 0; j < columns; j++) {
            block.library.axpy(factor, (NativeMatrix) x.columns(j, j + 1), (NativeMatrix) columns(j, j + 1), rows);
        }
    }

    @Override
    public void transposeFrom(Matrix source) {
        NativeMatrix x = (NativeMatrix) source;
        OpenBlasBackend.requireShapes(x.single == single && x.rows == columns && x.columns == rows);
        block.library.transpose(x, this);
    }

    private int start(int column, int count) {
        Objects.checkFromIndexSize(0, count, rows);
        return offset + Objects.checkIndex(column, columns) * stride;
    }

    long address() {
        return block.start + (long) offset * (single ? Float.BYTES : Double.BYTES);
    }
}
