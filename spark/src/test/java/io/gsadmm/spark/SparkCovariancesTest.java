package io.gsadmm.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.model.graphical.Scale;
import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.spark.api.java.function.MapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.util.LongAccumulator;
import org.junit.jupiter.api.Test;

class SparkCovariancesTest {
    /** Multiples of 1/1024, so that adding 2^40 loses nothing. */
    private static double[][] samples(int count, double offset) {
        Random random = new Random(1);
        double[][] rows = new double[count][4];
        for (double[] row : rows) {
            int common = random.nextInt(1024);
            Arrays.setAll(row, j -> offset + (j * common + random.nextInt(1024)) / 1024.0);
        }
        return rows;
    }

    private static void assertClose(double[][] actual, double[][] expected) {
        assertThat(actual.length).isEqualTo(expected.length);
        for (int i = 0; i < expected.length; i++) {
            assertThat(actual[i]).containsExactly(expected[i], within(1e-13));
        }
    }

    @Test
    void losesNoDigitsFarFromZeroOverUnevenAndEmptyPartitions() {
        Dataset<Row> far = LocalSpark.table(samples(1000, 0x1p40), 0, 1, 600, 0, 256, 3, 40, 0, 50, 50, 0);
        assertClose(
                SparkCovariances.ofSamples(far, Scale.COVARIANCE),
                new Covariance(samples(1000, 0)).getCovarianceMatrix().getData());
    }

    @Test
    void readsEachRowOnce() {
        double[][] rows = samples(300, 0);
        Dataset<Row> table = LocalSpark.table(rows, 100, 200);
        LongAccumulator reads = LocalSpark.session().sparkContext().longAccumulator();
        MapFunction<Row, Row> counting = row -> {
            reads.add(1);
            return row;
        };
        assertClose(
                SparkCovariances.ofSamples(table.map(counting, Encoders.row(table.schema())), Scale.CORRELATION),
                new PearsonsCorrelation(rows).getCorrelationMatrix().getData());
        assertThat(reads.value()).isEqualTo(300);
    }

    @Test
    void takesEveryNumericTypeAndAnyName() {
        Dataset<Row> table = LocalSpark.session()
                .sql("select * from values (1, 2L, 0.5BD, 7F), (3, 6L, 0.0BD, 7F) as t(`a.b`, `a b`, c, d)");
        assertClose(
                SparkCovariances.ofSamples(table, Scale.COVARIANCE),
                new double[][] {{2, 4, -0.5, 0}, {4, 8, -1, 0}, {-0.5, -1, 0.125, 0}, {0, 0, 0, 0}});
    }

    @Test
    void namesTheColumnAtFault() {
        assertRefused("(1, 'x'), (2, 'y')", "'b' is string");
        assertRefused("(1D, null), (double('NaN'), null), (3D, 1)", "null, NaN or infinite values: 1 in 'a', 2 in 'b'");
        assertRefused("(1, 0.1D), (2, 0.1D), (3, 0.1D)", "constant column has no correlation; drop 'b'");
        assertRefused("(1, 1e200D), (2, -1e200D)", "overflows for 'b'");
        assertRefused("(1, 2)", "at least 2 rows, but the data set has 1");
    }

    private static void assertRefused(String values, String message) {
        Dataset<Row> table = LocalSpark.session().sql("select * from values " + values + " as t(a, b)");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SparkCovariances.ofSamples(table, Scale.CORRELATION))
                .withMessageContaining(message);
    }
}
