package io.gsadmm.internal.algebra.dense;

import io.gsadmm.internal.algebra.Vectors;
import java.util.Arrays;
import java.util.Objects;

/** A matrix with one Java array for each column, the layout in which the JIT vectorises column operations. */
final class HeapMatrix implements Matrix {
    private final double[][] data;
    private final int firstRow;
    private final int firstColumn;
    private final int rows;
    private final int columns;

    HeapMatrix(int rows, int columns) {
        this(new double[columns][rows], 0, 0, rows, columns);
    }

    private HeapMatrix(double[][] data, int firstRow, int firstColumn, int rows, int columns) {
        this.data = data;
        this.firstRow = firstRow;
        this.firstColumn = firstColumn;
        this.rows = rows;
        this.columns = columns;
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public Matrix view(int row, int column, int rows, int columns) {
        Objects.checkFromIndexSize(row, rows, this.rows);
        Objects.checkFromIndexSize(column, columns, this.columns);
        return new HeapMatrix(data, firstRow + row, firstColumn + column, rows, columns);
    }

    @Override
    public void read(int column, int count, double[] into, int offset) {
        System.arraycopy(data[firstColumn + column], firstRow, into, offset, count);
    }

    @Override
    public void write(int column, int count, double[] from, int offset) {
        System.arraycopy(from, offset, data[firstColumn + column], firstRow, count);
    }

    @Override
    public void copyFrom(Matrix source) {
        for (int j = 0; j < columns; j++) {
            source.read(j, rows, data[firstColumn + j], firstRow);
        }
    }

    @Override
    public void scale(int column, double factor) {
        double[] values = data[firstColumn + column];
        for (int i = firstRow; i < firstRow + rows; i++) {
            values[i] *= factor;
        }
    }

    @Override
    public double get(int row, int column) {
        return data[firstColumn + column][firstRow + row];
    }

    @Override
    public void clear() {
        for (int j = 0; j < columns; j++) {
            Arrays.fill(data[firstColumn + j], firstRow, firstRow + rows, 0);
        }
    }

    @Override
    public void set(int row, int column, double value) {
        data[firstColumn + column][firstRow + row] = value;
    }

    @Override
    public void addMultiple(double factor, Matrix other) {
        HeapMatrix x = (HeapMatrix) other;
        for (int j = 0; j < columns; j++) {
            Vectors.addMultiple(factor, x.data[x.firstColumn + j], x.firstRow, data[firstColumn + j], firstRow, rows);
        }
    }

    @Override
    public void transposeFrom(Matrix source) {
        HeapMatrix x = (HeapMatrix) source;
        for (int j = 0; j < columns; j++) {
            double[] column = data[firstColumn + j];
            for (int i = 0; i < rows; i++) {
                column[firstRow + i] = x.data[x.firstColumn + i][x.firstRow + j];
            }
        }
    }

    /** One array for each column, for reading only; they are shared where they begin at this view's first row. */
    double[][] columnArrays() {
        return firstRow == 0 ? Arrays.copyOfRange(data, firstColumn, firstColumn + columns) : toColumns();
    }
}
