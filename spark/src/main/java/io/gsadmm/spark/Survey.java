package io.gsadmm.spark;

import io.gsadmm.model.regression.internal.Moments;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;

/** What a regression's first pass learns of one partition. */
final class Survey implements Serializable {
    private static final long serialVersionUID = 1;

    final Moments moments;
    final NumericColumns.Gaps gaps;
    /** See {@link Partition#fingerprint}. */
    final long fingerprint;

    Survey(Iterator<double[]> rows, int columns, int response) {
        moments = new Moments(columns - 1);
        gaps = new NumericColumns.Gaps(columns);
        long sum = 0;
        while (rows.hasNext()) {
            double[] row = rows.next();
            sum += Partition.fingerprint(row);
            if (gaps.inspect(row)) {
                moments.add(features(row, response), row[response]);
            }
        }
        fingerprint = sum;
    }

    static double[] features(double[] row, int response) {
        double[] features = Arrays.copyOf(row, row.length - 1);
        System.arraycopy(row, response + 1, features, response, features.length - response);
        return features;
    }
}
