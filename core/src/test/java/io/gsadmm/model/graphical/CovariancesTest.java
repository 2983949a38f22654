package io.gsadmm.model.graphical;

import static io.gsadmm.model.graphical.Matrices.assertClose;
import static io.gsadmm.model.graphical.Matrices.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;

class CovariancesTest {
    private static final double NONE = Double.NaN;
    private static final List<String> NAMES = List.of("a", "b", "c");

    private final double[][] samples = new Simulation(8, 1, 60, 1).samples;

    @Test
    void completeSamplesMatchCommonsMath() {
        double[][] covariance = new Covariance(samples).getCovarianceMatrix().getData();
        double[][] correlation =
                new PearsonsCorrelation(samples).getCorrelationMatrix().getData();
        assertClose(covariance, Covariances.ofSamples(samples, Scale.COVARIANCE), 1e-12);
        assertClose(correlation, Covariances.ofSamples(samples, Scale.CORRELATION), 1e-12);
        assertClose(correlation, Covariances.toCorrelation(covariance), 1e-12);
    }

    @Test
    void aPairwiseEntryIsThatOfTheRowsWithBothVariables() {
        Random random = new Random(2);
        for (double[] row : samples) {
            Arrays.setAll(row, j -> random.nextInt(4) == 0 ? NONE : row[j] + 1e6);
        }
        double[][] covariance = Covariances.pairwise(samples, Scale.COVARIANCE);
        double[][] correlation = Covariances.pairwise(samples, Scale.CORRELATION);
        for (int i = 0; i < 8; i++) {
            for (int j = 0; j < 8; j++) {
                double[] x = shared(i, j);
                double[] y = shared(j, i);
                assertEquals(new Covariance().covariance(x, y), covariance[i][j], 1e-9);
                assertEquals(new PearsonsCorrelation().correlation(x, y), correlation[i][j], 1e-9);
            }
        }
    }

    private double[] shared(int i, int j) {
        return Arrays.stream(samples)
                .filter(row -> !Double.isNaN(row[i] + row[j]))
                .mapToDouble(row -> row[i])
                .toArray();
    }

    @Test
    void aVariableThatIsConstantOnTheSharedRowsHasNoCorrelationThere() {
        double[][] rows = {{0.1, 1}, {0.1, 2}, {0.1, 4}, {0.7, NONE}};
        assertEquals(0, Covariances.pairwise(rows, Scale.CORRELATION)[0][1]);
    }

    @Test
    void refusalsNameTheVariables() {
        double[][] apart = {{1, 1, NONE}, {2, 3, NONE}, {3, NONE, 1}, {4, NONE, 2}};
        assertRefused(() -> Covariances.pairwise(apart, Scale.COVARIANCE, NAMES), "'b' and 'c'", "fewer than two rows");
        double[][] empty = {{1, NONE, 1}, {2, NONE, 3}};
        assertRefused(() -> Covariances.pairwise(empty, Scale.COVARIANCE, NAMES), "'b' has fewer than two values");
        double[][] constant = {{0.1, 1, 5}, {0.1, 2, 5}, {0.1, 4, 5}};
        assertRefused(() -> Covariances.ofSamples(constant, Scale.CORRELATION, NAMES), "constant", "'a', 'c'");
        assertRefused(() -> Covariances.pairwise(constant, Scale.CORRELATION, NAMES), "constant", "'a', 'c'");
        double[][] skew = {{1, 0, 0.5}, {0, 1, 0}, {0.2, 0, 1}};
        assertRefused(() -> Covariances.ofCovariance(skew, Scale.COVARIANCE, NAMES), "['a']['c'] is 0.5");
        double[][] huge = {{1e200, 1, 1}, {-1e200, 2, 3}};
        assertRefused(() -> Covariances.ofSamples(huge, Scale.COVARIANCE, NAMES), "variance of variable 'a'");
    }
}
