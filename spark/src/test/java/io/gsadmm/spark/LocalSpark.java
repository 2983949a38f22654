package io.gsadmm.spark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** A session inside the test's JVM, which the tests share, and data sets with chosen partitions. */
public final class LocalSpark {
    private LocalSpark() {}

    /** Has two threads. It uses Kryo, since the tests on a cluster cover Java serialisation. */
    static SparkSession session() {
        return SparkSession.builder()
                .master("local[2]")
                .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                // Compiling each query would take longer than running it on these few rows.
                .config("spark.sql.codegen.wholeStage", false)
                .config("spark.sql.codegen.factoryMode", "NO_CODEGEN")
                .config("spark.sql.adaptive.enabled", false)
                .config("spark.ui.enabled", false)
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.sql.warehouse.dir", "target/warehouse")
                .getOrCreate();
    }

    /** Columns c0, c1, ..., cut into partitions of the given sizes. */
    public static Dataset<Row> table(SparkSession spark, double[][] rows, int... sizes) {
        List<double[][]> parts = new ArrayList<>();
        int from = 0;
        for (int size : sizes) {
            parts.add(Arrays.copyOfRange(rows, from, from + size));
            from += size;
        }
        StructType schema = new StructType();
        for (int j = 0; j < rows[0].length; j++) {
            schema = schema.add("c" + j, DataTypes.DoubleType);
        }
        return spark.createDataFrame(
                JavaSparkContext.fromSparkContext(spark.sparkContext())
                        .parallelize(parts, sizes.length)
                        .flatMap(part -> Arrays.stream(part)
                                .map(row -> RowFactory.create(
                                        Arrays.stream(row).boxed().toArray()))
                                .iterator()),
                schema);
    }

    static Dataset<Row> table(double[][] rows, int... sizes) {
        return table(session(), rows, sizes);
    }
}
