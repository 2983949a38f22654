package io.gsadmm.bench.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.gsadmm.Problem;
import io.gsadmm.Settings;
import io.gsadmm.WarmStart;
import io.gsadmm.function.Functions;
import io.gsadmm.linear.LinearMap;
import io.gsadmm.serial.SerialSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Solves A x = 0 with one column a block, no objective and beta = 1, from a point of ones. */
class CounterexampleTest {
    private static final double[][] CHEN_HE_YE_YUAN = {{1, 1, 1}, {1, 1, 2}, {1, 2, 2}};
    private static final double[][] HE_HOU_YUAN = {{1, 1}};
    private static final double[][] AGAINST_SEQUENTIAL = {{-1, 0, 0}, {1, 0, 1}, {3, 3, 3}};

    /** The first iteration at which the largest entry of the residual and multiplier is under 1e-8 or over 1e8. */
    private record Fate(boolean converged, int iteration) {}

    @Test
    void directAdmmDivergesOnThreeBlocks() {
        assertThat(fate(new DirectAdmm(1), CHEN_HE_YE_YUAN, 2)).isEqualTo(new Fate(false, 636));
    }

    @ParameterizedTest
    @CsvSource({"2, 2, 3, 2928", "1, 2, 3, 3146", "2, 2, 0, 1686", "1, 0, 3, 3007"})
    void everyVariantConvergesWhereDirectAdmmDoesNot(int p, double sigma1, double sigma2, int iterations) {
        assertThat(fate(gsAdmm(sigma1, sigma2), CHEN_HE_YE_YUAN, p)).isEqualTo(new Fate(true, iterations));
    }

    @Test
    void theEngineRefusesTheSigmaThatWouldDivergeThere() {
        assertThatThrownBy(() -> fate(gsAdmm(0, 0.5), CHEN_HE_YE_YUAN, 2)).hasMessageContaining("sigma1 > p - 1");
    }

    @Test
    void theJacobianSplittingDivergesOnTwoBlocksAndGsAdmmConverges() {
        assertThat(fate(new JacobianAlm(1), HE_HOU_YUAN, 1)).isEqualTo(new Fate(false, 23));
        assertThat(fate(gsAdmm(0.5, 0), HE_HOU_YUAN, 1)).isEqualTo(new Fate(true, 17));
        assertThat(fate(gsAdmm(2, 3), HE_HOU_YUAN, 1)).isEqualTo(new Fate(true, 56));
    }

    @Test
    void theSequentialVariantDivergesWithLegalParametersAndGsAdmmConverges() {
        assertThat(fate(new SequentialGsAdmm(1, 0.9, 1.09, 2, 0), AGAINST_SEQUENTIAL, 2))
                .isEqualTo(new Fate(false, 2027));
        assertThat(fate(gsAdmm(2, 0), AGAINST_SEQUENTIAL, 2)).isEqualTo(new Fate(true, 1333));
    }

    private static Method gsAdmm(double sigma1, double sigma2) {
        return new EngineMethod(Settings.paper(1, 0.9, 1.09, sigma1, sigma2));
    }

    private static Fate fate(Method method, double[][] entries, int p) {
        RealMatrix a = MatrixUtils.createRealMatrix(entries);
        Problem.Builder builder = Problem.builder(entries.length);
        for (int j = 0; j < a.getColumnDimension(); j++) {
            if (j < p) {
                builder.x(Functions.zero(), LinearMap.of(a.getColumnMatrix(j)));
            } else {
                builder.y(Functions.zero(), LinearMap.of(a.getColumnMatrix(j)));
            }
        }
        double[] ones = new double[entries.length];
        Arrays.fill(ones, 1);
        WarmStart start = WarmStart.of(Collections.nCopies(a.getColumnDimension(), new double[] {1}), ones);
        List<Fate> end = new ArrayList<>();
        method.run(builder.build(), start, SerialSolver.create(), step -> {
            double[] x = step.blocks().stream().mapToDouble(block -> block[0]).toArray();
            double size = new ArrayRealVector(a.operate(x), step.multiplier()).getLInfNorm();
            if (size < 1e-8 || size > 1e8) {
                end.add(new Fate(size < 1, step.iteration()));
            }
            return end.isEmpty() && step.iteration() < 10_000;
        });
        assertThat(end).as("an end within 10,000 iterations").hasSize(1);
        return end.get(0);
    }
}
