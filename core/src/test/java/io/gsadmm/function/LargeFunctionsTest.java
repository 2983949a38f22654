package io.gsadmm.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.ConvexFunction;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sizes and magnitudes that the table of properties does not reach. */
class LargeFunctionsTest {
    private static double[] prox(ConvexFunction f, double[] v, double step) {
        double[] out = new double[v.length];
        f.prox(v, step, out);
        return out;
    }

    /** The running sum of x - v lies within the weight, is on the bound wherever x jumps, and ends at 0. */
    @ParameterizedTest
    @CsvSource({"1, 1", "2, 0.1", "200000, 0.01", "200000, 3", "200000, 1e12"})
    void totalVariationMeetsItsOptimalityConditions(int n, double weight) {
        Random random = new Random(n);
        double[] v = IntStream.range(0, n)
                .mapToDouble(i -> Math.sin(i / 500.0) + random.nextGaussian())
                .toArray();
        double[] x = prox(Functions.totalVariation(weight), v, 1);
        double sum = 0;
        double worst = 0;
        for (int i = 0; i < n - 1; i++) {
            sum += x[i] - v[i];
            double jump = x[i + 1] - x[i];
            worst = Math.max(worst, jump == 0 ? Math.abs(sum) - weight : Math.abs(sum - Math.signum(jump) * weight));
        }
        assertThat(worst).isLessThan(1e-6);
        assertThat(sum + x[n - 1] - v[n - 1]).isCloseTo(0, within(1e-6));
    }

    /** Cosines are orthonormal, so this matrix has exactly the given singular values. */
    private static double[] withSingularValues(int rows, int columns, double[] values) {
        double[] m = new double[rows * columns];
        for (int k = 0; k < values.length; k++) {
            for (int i = 0; i < m.length; i++) {
                m[i] += values[k] * cosine(rows, k + 1, i / columns) * cosine(columns, k + 1, i % columns);
            }
        }
        return m;
    }

    private static double cosine(int n, int frequency, int i) {
        return Math.sqrt(2.0 / n) * Math.cos(Math.PI * frequency * (i + 0.5) / n);
    }

    @ParameterizedTest
    @CsvSource({
        "9001, 15, 0.01, 1",
        "15, 9001, 0.01, 1",
        "300, 9, 1e-8, 1",
        "9, 300, 1e-8, 1",
        "9, 9, 0.01, 1e200",
        "9, 9, 0.01, 1e-200"
    })
    void theNuclearNormShrinksKnownSingularValues(int rows, int columns, double threshold, double unit) {
        double[] values = Arrays.stream(new double[] {5, 1, 1, 0.02, 1e-7, 1e-9})
                .map(s -> unit * s)
                .toArray();
        double[] shrunk = Arrays.stream(values)
                .map(s -> Math.max(0, s - unit * threshold))
                .toArray();
        ConvexFunction f = Functions.nuclearNorm(rows, columns, 1);
        double[] m = withSingularValues(rows, columns, values);
        assertThat(f.value(m)).isCloseTo(Arrays.stream(values).sum(), within(1e-12 * unit));
        assertThat(MathArrays.distanceInf(prox(f, m, unit * threshold), withSingularValues(rows, columns, shrunk)))
                .isLessThan(1e-13 * unit);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-8, 1, 1e8, 1e15})
    void aProjectionLandsOnItsSetFromAnyDistance(double unit) {
        double[] v = new Random(1).doubles(5000, -unit, unit).toArray();
        for (ConvexFunction set : new ConvexFunction[] {
            Sets.simplex(1),
            Sets.l1Ball(1),
            Sets.l2Ball(1),
            Sets.secondOrderCone(),
            Wrappers.shift(Sets.l2Ball(0.1), unit),
            Wrappers.shift(Sets.box(0.1, 0.3), unit)
        }) {
            assertThat(set.value(prox(set, v, 1))).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1, 1e12})
    void theLogisticProxHoldsAtExtremeMargins(double step) {
        double[] v = {-1e6, -800, -1, 0, 1, 800, 1e6};
        double[] x = prox(Functions.logistic(new double[] {1, 1, 1, 1, 1, 1, 1}), v, step);
        for (int i = 0; i < v.length; i++) {
            assertThat(x[i] - step / (1 + Math.exp(x[i]))).isCloseTo(v[i], within(1e-12 * (1 + Math.abs(v[i]))));
        }
    }

    @Test
    void theLogDeterminantIsInfiniteOffTheCone() {
        ConvexFunction f = Functions.negativeLogDet(new double[][] {{1, 0}, {0, 1}});
        assertThat(f.value(Symmetric.pack(new double[][] {{1, 2}, {2, 1}}))).isEqualTo(Double.POSITIVE_INFINITY);
    }

    @Test
    void packingKeepsTheMatrix() {
        double[] packed = Symmetric.pack(new double[][] {{1, 2}, {2, 3}});
        assertThat(packed).containsExactly(1, 2 * Math.sqrt(2), 3);
        assertThat(Symmetric.unpack(packed)).isDeepEqualTo(new double[][] {{1, 2}, {2, 3}});
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Symmetric.unpack(new double[4]))
                .withMessageContaining("4");
    }
}
