package io.gsadmm.internal.algebra.dense;

/** A matrix that is produced one column at a time. */
@FunctionalInterface
public interface Columns {
    void write(int column, double[] out);
}
