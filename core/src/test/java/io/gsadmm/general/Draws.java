package io.gsadmm.general;

import io.gsadmm.linear.LinearMap;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** Random data, and the arithmetic that the tests check answers with. */
final class Draws {
    private Draws() {}

    static double[] vector(int length, IntToDoubleFunction entry) {
        return IntStream.range(0, length).mapToDouble(entry).toArray();
    }

    static double[] gaussian(Random random, int length) {
        return vector(length, i -> random.nextGaussian());
    }

    static double[][] gaussian(Random random, int rows, int columns) {
        double[][] matrix = new double[rows][];
        Arrays.setAll(matrix, i -> gaussian(random, columns));
        return matrix;
    }

    /** About {@code perRow} entries in each row. */
    static double[][] scattered(Random random, int rows, int columns, int perRow) {
        double[][] matrix = new double[rows][columns];
        for (int k = 0; k < rows * perRow; k++) {
            matrix[k / perRow][random.nextInt(columns)] = random.nextGaussian();
        }
        return matrix;
    }

    /** F'F. */
    static double[][] gram(double[][] f) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(f);
        return matrix.transpose().multiply(matrix).getData();
    }

    static double[] times(LinearMap map, double[] x) {
        double[] image = new double[map.rows()];
        map.apply(x, image);
        return image;
    }

    static double[] transposeTimes(LinearMap map, double[] y) {
        double[] image = new double[map.columns()];
        map.applyTranspose(y, image);
        return image;
    }

    static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }

    static double[] minus(double[] a, double[] b) {
        return vector(a.length, i -> a[i] - b[i]);
    }

    static double largest(double[] a) {
        return Arrays.stream(a).map(Math::abs).max().orElse(0);
    }

    /** The same map, with its entries hidden. */
    static LinearMap matrixFree(LinearMap map) {
        return new LinearMap() {
            @Override
            public int rows() {
                return map.rows();
            }

            @Override
            public int columns() {
                return map.columns();
            }

            @Override
            public void apply(double[] x, double[] out) {
                map.apply(x, out);
            }

            @Override
            public void applyTranspose(double[] y, double[] out) {
                map.applyTranspose(y, out);
            }
        };
    }
}
