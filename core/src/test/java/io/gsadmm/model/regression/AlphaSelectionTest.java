package io.gsadmm.model.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.serial.SerialSolver;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AlphaSelectionTest {
    private final Solver solver = SerialSolver.create();
    private final Random random = new Random(1);
    private final double[][] features =
            Stream.generate(() -> random.doubles(12, -1, 1).toArray()).limit(40).toArray(double[][]::new);
    private final double[] response = Arrays.stream(features)
            .mapToDouble(row -> 3 * row[0] - 2 * row[1] + random.nextGaussian())
            .toArray();

    @Test
    void leavingOneOutMatchesFitsMadeByHand() {
        Regression model = Regression.of(features, response);
        Settings tight = Settings.defaults().withTolerance(1e-10);
        AlphaPath path = AlphaSelection.of(model).folds(40).select(solver, tight);
        double squares = 0;
        for (int out = 0; out < 40; out++) {
            int left = out;
            int[] rows = IntStream.range(0, 40).filter(i -> i != left).toArray();
            RegressionFit fit = Regression.of(
                            Arrays.stream(rows).mapToObj(i -> features[i]).toArray(double[][]::new),
                            Arrays.stream(rows).mapToDouble(i -> response[i]).toArray())
                    .alpha(path.alpha())
                    .fit(solver, tight);
            squares += Math.pow(fit.predict(features[out]) - response[out], 2);
        }
        assertThat(path.points().stream()
                        .mapToDouble(AlphaPath.Point::error)
                        .min()
                        .orElseThrow())
                .isCloseTo(squares / 40, within(1e-4));
        assertThat(path.points().get(0).nonzeros()).isLessThanOrEqualTo(1);
        assertThat(model.alpha(1.001 * path.points().get(0).alpha()).fit(solver).coefficients())
                .containsOnly(0);
        assertThat(path.points().get(1).nonzeros()).isPositive();
        assertThat(path.fit().objective())
                .isCloseTo(model.alpha(path.alpha()).fit(solver).objective(), within(1e-5));
        assertThat(AlphaSelection.of(model)
                        .folds(40)
                        .rule(AlphaRule.ONE_STANDARD_ERROR)
                        .select(solver)
                        .alpha())
                .isGreaterThan(path.alpha());
    }

    @Test
    void aClassOfTwoIsSpreadOverFoldsAndAClassOfOneIsNamed() {
        double[] classes = new double[40];
        classes[3] = 1;
        assertThatThrownBy(
                        () -> AlphaSelection.of(Regression.of(features, classes).loss(Loss.LOGISTIC))
                                .select(solver))
                .hasMessageContaining("the positive class has one row");
        classes[8] = 1;
        for (int seed = 0; seed < 3; seed++) {
            assertThat(AlphaSelection.of(Regression.of(features, classes).loss(Loss.LOGISTIC))
                            .folds(2)
                            .seed(seed)
                            .select(solver)
                            .fit()
                            .status())
                    .isEqualTo(Status.SOLVED);
        }
    }

    @Test
    void aCancelledSearchSaysSo() {
        AtomicInteger calls = new AtomicInteger();
        AlphaPath path = AlphaSelection.of(Regression.of(features, response))
                .select(solver, Settings.defaults().withListener(progress -> calls.incrementAndGet() < 1000));
        assertThat(path.fit().status()).isEqualTo(Status.CANCELLED);
        assertThat(path.points()).isNotEmpty();
    }
}
