package io.gsadmm.internal.arguments;

import java.util.Arrays;

/** Defensive copies. */
public final class Copies {
    private Copies() {}

    public static double[][] of(double[][] rows) {
        double[][] copy = new double[rows.length][];
        Arrays.setAll(copy, i -> rows[i].clone());
        return copy;
    }
}
