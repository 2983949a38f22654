package io.gsadmm.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.linear.LinearMap;
import io.gsadmm.model.regression.Loss;
import io.gsadmm.model.regression.Regression;
import io.gsadmm.model.regression.RegressionFit;
import io.gsadmm.model.rpca.RobustPca;
import io.gsadmm.model.rpca.RobustPcaFit;
import io.gsadmm.serial.SerialSolver;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RegressionAndRpcaThreadsTest {
    /** Large enough for several shards by default, and for several panels of the thin SVD. */
    private static double[][] data() {
        Random random = new Random(1);
        double[][] data = new double[9000][];
        Arrays.setAll(data, i -> random.doubles(16).toArray());
        return data;
    }

    private static void isTheSameOnAnyThreads(Function<Solver, Object[]> fit) {
        Object[] expected = fit.apply(SerialSolver.create());
        for (int threads : new int[] {2, 3, 8}) {
            try (Solver solver = ParallelSolver.withThreads(threads)) {
                assertThat(Arrays.deepEquals(fit.apply(solver), expected))
                        .as("%d threads", threads)
                        .isTrue();
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void regressionIsBitIdentical(Loss loss) {
        double[][] x = data();
        double[] y =
                Arrays.stream(x).mapToDouble(row -> row[0] > row[1] ? 1 : 0).toArray();
        Regression model = Regression.of(x, y).loss(loss).alpha(0.01);
        isTheSameOnAnyThreads(solver -> {
            RegressionFit fit = model.fit(solver);
            return new Object[] {fit.coefficients(), fit.intercept(), fit.dualityGap(), fit.iterations()};
        });
    }

    @ParameterizedTest
    @EnumSource
    void aScreenedPathOnSparseShardsIsBitIdentical(Loss loss) {
        Random random = new Random(1);
        double[][] x = new double[90][];
        Arrays.setAll(
                x,
                i -> random.doubles(400).map(value -> value < 0.3 ? value : 0).toArray());
        double[] y =
                Arrays.stream(x).mapToDouble(row -> row[0] > row[1] ? 1 : 0).toArray();
        Regression model = Regression.of(LinearMap.dense(x), y).loss(loss).shards(5);
        isTheSameOnAnyThreads(solver -> model.path(new double[] {0.1, 0.01}, solver).stream()
                .map(RegressionFit::coefficients)
                .toArray());
    }

    @Test
    void robustPcaIsBitIdentical() {
        RobustPca model = RobustPca.of(data()).noise(0.1);
        isTheSameOnAnyThreads(solver -> {
            RobustPcaFit fit = model.fit(solver, Settings.defaults().withMaxIterations(6));
            return new Object[] {fit.lowRank(), fit.sparse(), fit.noise(), fit.dualityGap()};
        });
    }
}
