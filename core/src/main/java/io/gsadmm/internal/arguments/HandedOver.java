package io.gsadmm.internal.arguments;

import java.util.AbstractList;
import java.util.Objects;

/**
 * Finite arrays that their maker will never touch again, so that whoever takes the list need not copy or check them.
 */
public final class HandedOver extends AbstractList<double[]> {
    private final double[][] arrays;
    private final int size;

    /** The first {@code size} of the arrays. */
    public HandedOver(double[][] arrays, int size) {
        this.arrays = arrays;
        this.size = size;
    }

    @Override
    public double[] get(int index) {
        return arrays[Objects.checkIndex(index, size)];
    }

    @Override
    public int size() {
        return size;
    }
}
