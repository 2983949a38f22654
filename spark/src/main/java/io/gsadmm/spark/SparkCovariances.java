package io.gsadmm.spark;

import io.gsadmm.internal.arguments.Require;
import io.gsadmm.model.graphical.Covariances;
import io.gsadmm.model.graphical.Scale;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import scala.Tuple2;

/** Covariance and correlation matrices from a data set of any length. */
public final class SparkCovariances {
    /** The most partial sums that one task, or the driver, holds at once. */
    private static final int FAN_IN = 8;

    private SparkCovariances() {}

    /**
     * Computes what {@link Covariances#ofSamples} does, in one numerically stable pass that caches nothing. Partial
     * sums are added in the order of the partitions, so the result does not depend on the executors or their timing.
     *
     * @param samples one observation a row, at least two; every column is a variable
     * @param scale which matrix
     * @return a symmetric matrix with a row for each column of the samples
     * @throws IllegalArgumentException if a column is not numeric, holds a null or a number that is not finite, or is
     *     constant when the correlation is asked for
     */
    public static double[][] ofSamples(Dataset<Row> samples, Scale scale) {
        NumericColumns columns = new NumericColumns(samples);
        int n = columns.names().size();
        Require.memory("the covariance of " + n + " columns", (FAN_IN + 4.0) * Double.BYTES * n * n / 2);
        JavaPairRDD<Integer, Scatter> parts = JavaPairRDD.fromJavaRDD(columns.rows()
                .mapPartitionsWithIndex(
                        (index, rows) -> List.of(new Tuple2<>(index, Scatter.of(rows, n)))
                                .iterator(),
                        false));
        while (parts.getNumPartitions() > FAN_IN) {
            parts = parts.groupBy(part -> part._1() / FAN_IN, (parts.getNumPartitions() - 1) / FAN_IN + 1)
                    .mapValues(group -> sumInOrder(group, n));
        }
        Scatter total = sumInOrder(parts.collect(), n);
        columns.requireNone(total.gaps());
        Require.that(total.count() >= 2, "a covariance needs at least 2 rows, but the data set has %d", total.count());
        double[][] c = total.covariance();
        List<String> huge = named(columns, IntStream.range(0, n).filter(j -> !Double.isFinite(c[j][j])));
        Require.that(huge.isEmpty(), "the variance overflows for %s; rescale such columns", NumericColumns.list(huge));
        if (scale == Scale.COVARIANCE) {
            return c;
        }
        List<String> constant = named(columns, IntStream.range(0, n).filter(j -> c[j][j] == 0));
        Require.that(
                constant.isEmpty(), "a constant column has no correlation; drop %s", NumericColumns.list(constant));
        return Covariances.toCorrelation(c);
    }

    private static Scatter sumInOrder(Iterable<Tuple2<Integer, Scatter>> parts, int columns) {
        List<Tuple2<Integer, Scatter>> sorted = new ArrayList<>();
        parts.forEach(sorted::add);
        sorted.sort(Comparator.comparing(Tuple2::_1));
        Scatter sum = new Scatter(columns);
        sorted.forEach(part -> sum.add(part._2()));
        return sum;
    }

    private static List<String> named(NumericColumns columns, IntStream indices) {
        return indices.mapToObj(j -> "'" + columns.names().get(j) + "'").toList();
    }
}
