package io.gsadmm.spark.internal.demo;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gsadmm.Status;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.model.regression.RegressionFit;
import io.gsadmm.model.regression.internal.Consensus;
import io.gsadmm.spark.SparkRegression;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The program behind spark/demo. */
@Command(
        name = "spark/demo",
        description = "Fits the lasso on a Spark master and two workers, which it starts on 127.0.0.1 and stops again."
                + " The last line of output is JSON.")
final class Demo extends Program implements Callable<Integer> {
    private static final int PARTITIONS = 4;

    @Parameters(paramLabel = "DATA", description = "A comma-separated file of numbers with a header, perhaps gzipped.")
    Path file = Path.of("");

    @Option(names = "--response", required = true, paramLabel = "NAME", description = "The column to predict.")
    String response = "";

    @Option(names = "--alpha", required = true, paramLabel = "V", description = "The strength of the penalty.")
    double alpha;

    public static void main(String[] args) {
        new Demo().runAndExit(args);
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Consensus.requireAlpha(alpha);
        Require.that(Files.isRegularFile(file) && Files.isReadable(file), "%s is not a readable file", file);
        RegressionFit fit;
        ObjectNode summary;
        try (LoopbackCluster cluster = new LoopbackCluster(true)) {
            SparkSession spark = start(cluster);
            Dataset<Row> data = spark.read()
                    .option("header", true)
                    .option("inferSchema", true)
                    .option("mode", "FAILFAST")
                    .csv(cluster.publish(file));
            fit = SparkRegression.of(data.repartition(PARTITIONS), response)
                    .alpha(alpha)
                    .fit();
            summary = summary(fit, data, LoopbackCluster.executors(spark));
        }
        System.out.println(summary);
        return fit.status() == Status.SOLVED ? 0 : NOT_SOLVED;
    }

    private ObjectNode summary(RegressionFit fit, Dataset<Row> data, int executors) {
        ObjectNode summary = JsonNodeFactory.instance
                .objectNode()
                .put("status", fit.status().name().toLowerCase(Locale.ROOT))
                .put("objective", fit.objective())
                .put("executors", executors)
                .put("iterations", fit.iterations())
                .put("solve_seconds", seconds(fit.solveTime()))
                .put("duality_gap", fit.dualityGap())
                .put("intercept", fit.intercept());
        ObjectNode named = summary.putObject("coefficients");
        List<String> features = Arrays.stream(data.columns())
                .filter(name -> !name.equals(response))
                .toList();
        double[] coefficients = fit.coefficients();
        for (int j = 0; j < coefficients.length; j++) {
            named.put(features.get(j), coefficients[j]);
        }
        return summary;
    }
}
