package io.gsadmm.spark.internal.demo;

import io.gsadmm.Status;
import io.gsadmm.internal.arguments.Require;
import io.gsadmm.model.regression.Loss;
import io.gsadmm.model.regression.RegressionFit;
import io.gsadmm.spark.SparkRegression;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.apache.spark.ml.classification.LogisticRegression;
import org.apache.spark.ml.classification.LogisticRegressionModel;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The program behind spark/compare. */
@Command(
        name = "spark/compare",
        showDefaultValues = true,
        description = "Times the logistic lasso beside MLlib's LogisticRegression, each with its default accuracy, on"
                + " generated rows and a Spark master with two workers on 127.0.0.1.")
final class Comparison extends Program implements Callable<Integer> {
    @Option(names = "--rows", paramLabel = "N", description = "The number of rows.")
    int rows = 1_000_000;

    @Option(names = "--features", paramLabel = "N", description = "The number of features.")
    int features = 50;

    @Option(names = "--partitions", paramLabel = "N", description = "The number of partitions.")
    int partitions = 4;

    @Option(names = "--alpha", paramLabel = "V", description = "The strength of the penalty.")
    double alpha = 0.001;

    @Option(names = "--rounds", paramLabel = "N", description = "How often each is run; the first round is cold.")
    int rounds = 3;

    public static void main(String[] args) {
        new Comparison().runAndExit(args);
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        GeneratedRows generated = new GeneratedRows(
                Require.atLeast("--rows", rows, 2),
                Require.atLeast("--features", features, 1),
                Require.atLeast("--partitions", partitions, 1));
        Require.positive("--alpha", alpha);
        Require.atLeast("--rounds", rounds, 1);
        boolean solved = true;
        try (LoopbackCluster cluster = new LoopbackCluster(false)) {
            Dataset<Row> data = generated.dataSet(start(cluster)).cache();
            System.out.println(data.count() + " rows, " + features + " features, alpha " + alpha);
            System.out.println("solver  round  seconds  iterations  non-zeros  objective");
            for (int round = 1; round <= rounds; round++) {
                runMllib(data, generated, round);
                solved &= runGsadmm(data, generated, round);
            }
        }
        return solved ? 0 : NOT_SOLVED;
    }

    private void runMllib(Dataset<Row> data, GeneratedRows generated, int round) {
        long began = System.nanoTime();
        Dataset<Row> vectors = new VectorAssembler()
                .setInputCols(Arrays.copyOf(data.columns(), features))
                .setOutputCol("features")
                .transform(data);
        // MLlib's standard deviations have the divisor N - 1, so this makes the two penalties the same.
        LogisticRegressionModel model = new LogisticRegression()
                .setLabelCol(GeneratedRows.RESPONSE)
                .setElasticNetParam(1)
                .setRegParam(alpha * Math.sqrt((rows - 1.0) / rows))
                .fit(vectors);
        Duration time = Duration.ofNanos(System.nanoTime() - began);
        double[] w = model.coefficients().toArray();
        print(
                "MLlib",
                round,
                time,
                model.summary().totalIterations(),
                w,
                generated.objective(w, model.intercept(), alpha));
    }

    private boolean runGsadmm(Dataset<Row> data, GeneratedRows generated, int round) {
        long began = System.nanoTime();
        RegressionFit fit = SparkRegression.of(data, GeneratedRows.RESPONSE)
                .loss(Loss.LOGISTIC)
                .alpha(alpha)
                .fit();
        Duration time = Duration.ofNanos(System.nanoTime() - began);
        double[] w = fit.coefficients();
        print("gsadmm", round, time, fit.iterations(), w, generated.objective(w, fit.intercept(), alpha));
        return fit.status() == Status.SOLVED;
    }

    private static void print(String solver, int round, Duration time, int iterations, double[] w, double objective) {
        long kept = Arrays.stream(w).filter(value -> value != 0).count();
        System.out.printf(
                Locale.ROOT,
                "%-6s  %5d  %7.1f  %10d  %9d  %.10f%n",
                solver,
                round,
                seconds(time),
                iterations,
                kept,
                objective);
    }
}
