package io.gsadmm.internal.algebra.dense;

/** A column-major matrix in a back end's own memory. Threads may write disjoint parts of it at once. */
public interface Matrix {
    int rows();

    int columns();

    /** A part that shares this matrix's memory. */
    Matrix view(int row, int column, int rows, int columns);

    double get(int row, int column);

    /** Copies the first {@code count} entries of a column to {@code into}, from {@code offset} on. */
    void read(int column, int count, double[] into, int offset);

    /** Sets the first {@code count} entries of a column. */
    void write(int column, int count, double[] from, int offset);

    /** Sets this matrix to another of the same shape and precision. */
    void copyFrom(Matrix source);

    /** Multiplies a column by a number. */
    void scale(int column, double factor);

    /** Sets every entry to 0. */
    void clear();

    void set(int row, int column, double value);

    /** Adds a multiple of another matrix of the same shape and precision. */
    void addMultiple(double factor, Matrix other);

    /** Sets this matrix to the transpose of another of the same precision, which it must not overlap. */
    void transposeFrom(Matrix source);

    /** A copy, with one array for each column. */
    default double[][] toColumns() {
        double[][] copy = new double[columns()][rows()];
        for (int j = 0; j < copy.length; j++) {
            read(j, rows(), copy[j], 0);
        }
        return copy;
    }

    /** The rows from {@code from} up to, but not including, {@code to}. */
    default Matrix rows(int from, int to) {
        return view(from, 0, to - from, columns());
    }

    /** The columns from {@code from} up to, but not including, {@code to}. */
    default Matrix columns(int from, int to) {
        return view(0, from, rows(), to - from);
    }
}
