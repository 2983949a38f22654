package io.gsadmm.model.regression.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.gsadmm.Backend;
import io.gsadmm.internal.algebra.Vectors;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShardTest {
    @ParameterizedTest
    @CsvSource({"false, 50", "true, 50", "true, 3"})
    void aStepIsTheSameToTheBitWhenRepeatedOrOnARebuiltShard(boolean logistic, int rows) {
        Random random = new Random(1);
        double[][] x = new double[rows][];
        double[] y = new double[rows];
        Moments moments = new Moments(5);
        for (int i = 0; i < rows; i++) {
            x[i] = random.doubles(5).toArray();
            y[i] = i % 2;
            moments.add(x[i], y[i]);
        }
        Standardisation units = new Standardisation(moments, logistic);
        Observations data = new Observations(DenseFeatures.of(x), y, Vectors.of(rows, i -> 1));
        Shard kept = Shard.of(data, units, Backend.AUTO);
        double[] memory = {};
        for (int k = 0; k < 20; k++) {
            double[] target = new double[units.size()];
            double noise = Math.pow(0.5, k);
            Arrays.setAll(target, j -> j + noise * random.nextGaussian());
            double weight = k < 10 ? 0.01 : 0.1;
            double[] next = kept.step(target, weight, memory);
            assertThat(Shard.of(data, units, Backend.AUTO).step(target, weight, memory))
                    .isEqualTo(next);
            assertThat(kept.step(target, weight, memory)).isEqualTo(next);
            memory = next;
        }
    }
}
