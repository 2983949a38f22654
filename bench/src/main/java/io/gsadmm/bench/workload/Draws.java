package io.gsadmm.bench.workload;

import java.util.Arrays;
import java.util.SplittableRandom;

/** Seeded random numbers, uniform with mean 0. */
final class Draws {
    private final SplittableRandom random;

    Draws(long seed) {
        random = new SplittableRandom(seed);
    }

    double[] vector(int size, double deviation) {
        double width = Math.sqrt(12) * deviation;
        double[] vector = new double[size];
        for (int i = 0; i < size; i++) {
            vector[i] = width * (random.nextDouble() - 0.5);
        }
        return vector;
    }

    /** Its columns have a length of about 1. */
    double[][] matrix(int rows, int columns) {
        double[][] matrix = new double[rows][];
        Arrays.setAll(matrix, i -> vector(columns, 1 / Math.sqrt(rows)));
        return matrix;
    }
}
