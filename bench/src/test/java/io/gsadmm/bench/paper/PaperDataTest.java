package io.gsadmm.bench.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PaperDataTest {
    @Test
    void seedZeroGivesTheStreamsOfMatlab() {
        assertThat(DoubleStream.generate(new LegacyRandom(0)::uniform).limit(5).toArray())
                .containsExactly(new double[] {0.2190, 0.0470, 0.6789, 0.6793, 0.9347}, within(5e-5));
        assertThat(DoubleStream.generate(new LegacyRandom(0)::normal).limit(5).toArray())
                .containsExactly(new double[] {1.1650, 0.6268, 0.0751, 0.3516, -0.6965}, within(5e-5));
    }

    @Test
    void givesThePapersInstance() {
        assertThat(PaperData.support(100, 0))
                .containsExactly(346L, 471L, 535L, 2190L, 3836L, 5195L, 6789L, 6793L, 8310L, 9347L);
        double[][] c = PaperData.covariance(100, 0);
        assertThat(c[0][0]).isCloseTo(0.5315910176801466, within(1e-14));
        assertThat(c[0][1]).isCloseTo(0.0014589116372089414, within(1e-14));
        assertThat(MatrixUtils.createRealMatrix(c).getTrace()).isCloseTo(53.938428631113794, within(1e-12));
        assertThat(Arrays.stream(c).flatMapToDouble(Arrays::stream).sum()).isCloseTo(49.52504878983116, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 37})
    void anyOrderAndSeedGiveTheirOwnPositiveDefiniteCovariance(int n) {
        for (long seed : new long[] {0, 1, -7}) {
            double[][] c = PaperData.covariance(n, seed);
            assertThat(c).isDeepEqualTo(PaperData.covariance(n, seed));
            assertThat(c[0][0]).isNotEqualTo(PaperData.covariance(n, seed + 1)[0][0]);
            assertThat(smallestEigenvalue(c)).isPositive();
        }
    }

    @Test
    void aSingularPrecisionMatrixIsShifted() {
        int n = 45;
        long seed = 0;
        while (!drawsAPairBothWays(n, seed)) {
            seed++;
        }
        double[][] c = PaperData.covariance(n, seed);
        assertThat(smallestEigenvalue(c)).isPositive();
        assertThat(MatrixUtils.createRealMatrix(c).getTrace()).isLessThan(n);
    }

    private static boolean drawsAPairBothWays(int n, long seed) {
        long first = PaperData.support(n, seed).first() - 1;
        return first % n != first / n && PaperData.support(n, seed).contains(first % n * n + first / n + 1);
    }

    private static double smallestEigenvalue(double[][] c) {
        return new EigenDecomposition(MatrixUtils.createRealMatrix(c)).getRealEigenvalue(c.length - 1);
    }
}
