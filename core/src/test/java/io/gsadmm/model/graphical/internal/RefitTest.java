package io.gsadmm.model.graphical.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.Backend;
import io.gsadmm.internal.algebra.dense.Backends;
import io.gsadmm.internal.algebra.spectral.Packed;
import io.gsadmm.model.graphical.Covariances;
import io.gsadmm.model.graphical.Scale;
import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RefitTest {
    private static final int N = 120;

    /** A band is a decomposable graph, whose greatest likelihood has a closed form in its cliques and separators. */
    @ParameterizedTest
    @ValueSource(ints = {1, 12, N - 1})
    void reachesTheClosedFormOfABandUnderAStrongCommonFactor(int width) {
        Random random = new Random(1);
        double[][] samples = new double[600][N];
        for (double[] sample : samples) {
            double market = 2 * random.nextGaussian();
            Arrays.setAll(sample, j -> market + random.nextGaussian());
        }
        double[][] c = Covariances.ofSamples(samples, Scale.CORRELATION);
        RealMatrix matrix = MatrixUtils.createRealMatrix(c);
        double expected = N + logDet(matrix, 0, width - 1);
        for (int j = width; j < N; j++) {
            expected += logDet(matrix, j - width, j) - logDet(matrix, j - width, j - 1);
        }
        double[] shrunk = Packed.of(N, (i, j) -> i == j ? 1 : j - i <= width ? -1e-3 : 0);
        assertThat(Refit.deviance(c, shrunk, new double[0][], 1e-6, Backends.of(Backend.COMMONS_MATH)))
                .isCloseTo(expected, within(1e-3));
    }

    private static double logDet(RealMatrix matrix, int first, int last) {
        return Math.log(new LUDecomposition(matrix.getSubMatrix(first, last, first, last)).getDeterminant());
    }
}
