package io.gsadmm.internal.matrix;

/** A matrix that is produced one column at a time. */
@FunctionalInterface
public interface Columns {
    void write(int column, double[] out);
}
