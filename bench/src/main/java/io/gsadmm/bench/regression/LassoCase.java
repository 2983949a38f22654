package io.gsadmm.bench.regression;

import io.gsadmm.internal.algebra.Vectors;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;

/** Features, and a response that is a sum of a few of them, standardised, plus noise. */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares cases.
record LassoCase(String name, double[][] features, double[] response) {
    private static final int PLANTED = 20;

    /** Independent normal features. */
    static LassoCase random(int rows, int columns) {
        Random random = new Random(1);
        double[][] features = new double[rows][];
        Arrays.setAll(features, i -> Vectors.of(columns, j -> random.nextGaussian()));
        return planted("random", features);
    }

    static LassoCase planted(String name, double[][] features) {
        Random random = new Random(2);
        double[] response = Vectors.of(features.length, i -> random.nextGaussian());
        for (int k = 0; k < PLANTED; k++) {
            int j = random.nextInt(features[0].length);
            double[] column = StatUtils.normalize(Vectors.of(features.length, i -> features[i][j]));
            Vectors.addMultiple(random.nextGaussian(), column, response, response.length);
        }
        return new LassoCase(name + " " + features.length + " x " + features[0].length, features, response);
    }

    /** Little-endian doubles: the numbers of rows and columns, the response, and the features row by row. */
    void write(Path file) throws IOException {
        int columns = features[0].length;
        ByteBuffer bytes = ByteBuffer.allocate(Math.toIntExact(Double.BYTES * (2 + response.length * (columns + 1L))))
                .order(ByteOrder.LITTLE_ENDIAN);
        DoubleBuffer numbers =
                bytes.asDoubleBuffer().put(response.length).put(columns).put(response);
        Arrays.stream(features).forEach(numbers::put);
        Files.write(file, bytes.array());
    }
}
