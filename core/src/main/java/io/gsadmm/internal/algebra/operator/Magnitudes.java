package io.gsadmm.internal.algebra.operator;

import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.linear.LinearMap;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;

/** Products without signs: the size of the terms that a row or a column adds up. */
public final class Magnitudes {
    private Magnitudes() {}

    /** Writes {@code sum_j |a_ij x_j|} for each row; no more than that for a matrix-free map. */
    public static void ofRows(LinearMap map, double[] x, double[] out) {
        Arrays.fill(out, 0);
        if (map instanceof DiagonalMap || map instanceof ScaledIdentity) {
            absolute(map, x, out);
        } else if (map instanceof Banded banded) {
            banded.multiply(x, out, false);
        } else if (map instanceof Stored stored) {
            stored.multiply(x, out, 0, map.rows(), false);
        } else if (!map.visitEntries((i, j, value) -> out[i] += Math.abs(value * x[j]))) {
            probe(map::apply, x, out);
        }
    }

    /** Writes {@code sum_i |a_ij y_i|} for each column; no more than that for a matrix-free map. */
    public static void ofColumns(LinearMap map, double[] y, double[] out) {
        Arrays.fill(out, 0);
        if (map instanceof DiagonalMap || map instanceof ScaledIdentity) {
            absolute(map, y, out);
        } else if (map instanceof Banded banded) {
            banded.multiplyTransposed(y, out, false);
        } else if (map instanceof Stored stored) {
            stored.addTransposed(y, out, 0, map.rows(), false);
        } else if (!map.visitEntries((i, j, value) -> out[j] += Math.abs(value * y[i]))) {
            probe(map::applyTranspose, y, out);
        }
    }

    private static void absolute(LinearMap diagonal, double[] x, double[] out) {
        diagonal.apply(x, out);
        for (int j = 0; j < out.length; j++) {
            out[j] = Math.abs(out[j]);
        }
    }

    /** Terms that cancel are unlikely to do so under other signs too. */
    private static void probe(BiConsumer<double[], double[]> product, double[] x, double[] out) {
        SplittableRandom random = new SplittableRandom(1);
        double[] image = new double[out.length];
        product.accept(x, out);
        product.accept(Vectors.of(x.length, j -> random.nextBoolean() ? x[j] : -x[j]), image);
        Arrays.setAll(out, i -> Math.max(Math.abs(out[i]), Math.abs(image[i])));
    }
}
