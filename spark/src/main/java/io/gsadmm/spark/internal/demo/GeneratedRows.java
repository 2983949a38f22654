package io.gsadmm.spark.internal.demo;

import java.io.Serializable;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * Rows from a logistic model, each a function of its index. Neighbouring features have the correlation 0.5, their units
 * run from 0.01 to 100, and every fifth one matters.
 */
record GeneratedRows(int rows, int features, int partitions) implements Serializable {
    static final String RESPONSE = "y";
    private static final double CORRELATION = 0.5;

    /** The features, then the class. */
    double[] row(long index) {
        SplittableRandom random = new SplittableRandom(index).split();
        double[] row = new double[features + 1];
        double value = random.nextGaussian();
        double score = -0.5;
        double unit = 0;
        for (int j = 0; j < features; j++) {
            if (j % 5 == 0) {
                score += (j % 2 == 0 ? 0.5 : -0.5) * value;
                unit = 0.01;
            }
            row[j] = unit * (value + 1);
            unit *= 10;
            value = CORRELATION * value + Math.sqrt(1 - CORRELATION * CORRELATION) * random.nextGaussian();
        }
        row[features] = random.nextDouble() * (1 + Math.exp(-score)) < 1 ? 1 : 0;
        return row;
    }

    Dataset<Row> dataSet(SparkSession spark) {
        StructType schema = new StructType();
        for (int j = 0; j <= features; j++) {
            schema = schema.add(j < features ? "x" + j : RESPONSE, DataTypes.DoubleType, false);
        }
        return spark.createDataFrame(
                spark.range(0, rows, 1, partitions)
                        .javaRDD()
                        .map(index -> RowFactory.create(
                                Arrays.stream(row(index)).boxed().toArray())),
                schema);
    }

    /** The logistic lasso's objective, computed here from the definition, so that it favours neither solver. */
    double objective(double[] coefficients, double intercept, double alpha) {
        double loss = 0;
        double[] sums = new double[features];
        double[] squares = new double[features];
        for (int i = 0; i < rows; i++) {
            double[] row = row(i);
            double score = intercept;
            for (int j = 0; j < features; j++) {
                score += coefficients[j] * row[j];
                sums[j] += row[j];
                squares[j] += row[j] * row[j];
            }
            loss += Math.log1p(Math.exp(row[features] == 1 ? -score : score));
        }
        double penalty = 0;
        for (int j = 0; j < features; j++) {
            penalty += Math.sqrt(squares[j] / rows - Math.pow(sums[j] / rows, 2)) * Math.abs(coefficients[j]);
        }
        return loss / rows + alpha * penalty;
    }
}
