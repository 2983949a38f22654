package io.gsadmm.model.rpca;

import static org.assertj.core.api.Assertions.assertThat;

import io.gsadmm.serial.SerialSolver;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NoiseTest {
    @Test
    void entriesWithinTheNoiseAreNoOutliers() {
        Random random = new Random(1);
        double[][] matrix = new double[80][60];
        for (int i = 0; i < 80; i++) {
            int row = i;
            Arrays.setAll(
                    matrix[i],
                    j -> (1 + row % 3) * (1 + j % 4) + 0.1 * random.nextGaussian() + (j == row % 60 ? 20 : 0));
        }
        assertThat(RobustPca.of(matrix).noise(0.1).fit(SerialSolver.create()).outliers())
                .isBetween(80L, 83L);
    }
}
