package io.gsadmm.model.rpca;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gsadmm.Settings;
import io.gsadmm.Status;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.serial.SerialSolver;
import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundedDataTest {
    /** The rounding weighs more than the tolerance in the objective, so the certificate must account for it. */
    @ParameterizedTest
    @ValueSource(doubles = {1e4, 1e5})
    void aRoundedMatrixIsCertifiedAndRecovered(double scale) {
        Random random = new Random(1);
        double[] first = Vectors.of(30, j -> random.nextGaussian());
        double[] second = Vectors.of(30, j -> random.nextGaussian());
        double[][] low = new double[600][];
        double[][] matrix = new double[low.length][];
        for (int i = 0; i < low.length; i++) {
            double a = random.nextGaussian();
            double b = random.nextGaussian();
            double[] row = Vectors.of(30, j -> a * first[j] + b * second[j]);
            low[i] = row;
            matrix[i] = Vectors.of(30, j -> Math.rint(scale * (row[j] + (random.nextInt(50) == 0 ? 8 : 0))) / scale);
        }
        RobustPcaFit fit = RobustPca.of(matrix)
                .fit(SerialSolver.create(), Settings.defaults().withMaxIterations(600));
        assertEquals(Status.SOLVED, fit.status());
        assertTrue(fit.dualityGap() <= 1e-6 * fit.objective());
        RealMatrix planted = MatrixUtils.createRealMatrix(low);
        double atPlanted = Vectors.sum(new SingularValueDecomposition(planted).getSingularValues())
                + fit.lambda()
                        * Arrays.stream(MatrixUtils.createRealMatrix(matrix)
                                        .subtract(planted)
                                        .getData())
                                .flatMapToDouble(Arrays::stream)
                                .map(Math::abs)
                                .sum();
        assertTrue(fit.objective() - fit.dualityGap() <= atPlanted);
        assertEquals(
                0,
                MatrixUtils.createRealMatrix(fit.lowRank()).subtract(planted).getFrobeniusNorm(),
                0.02 * planted.getFrobeniusNorm());
    }
}
