package io.gsadmm.model.regression.internal;

import io.gsadmm.Workers;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.internal.tasks.Stripes;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Rows of data in their own units.
 *
 * @param weights positive, and at most 1
 */
@SuppressWarnings("ArrayRecordComponent") // The arrays are shared, and nothing compares data.
public record Observations(Features features, double[] response, double[] weights) {
    /** Leaves out the rows of weight 0, which must count for nothing: not as a class, nor to make a column vary. */
    public static Observations of(Features features, double[] response, double[] weights) {
        double largest = Vectors.largest(weights);
        Observations all = new Observations(features, response, Vectors.of(weights.length, i -> weights[i] / largest));
        return all.rows(Indices.nonZero(all.weights));
    }

    public int count() {
        return response.length;
    }

    /** Some of the rows, given in ascending order. */
    public Observations rows(int[] rows) {
        return rows.length == count()
                ? this
                : new Observations(features.rows(rows), Indices.gather(response, rows), Indices.gather(weights, rows));
    }

    /** Deals the rows out in turn, so that sorted data still give hands that are alike. */
    List<Observations> deal(int hands, Workers workers) {
        return Stripes.map(
                workers,
                hands,
                1,
                k -> rows(IntStream.iterate(k, i -> i < count(), i -> i + hands).toArray()));
    }

    /** Cuts the rows into runs, which are faster to read. */
    List<Observations> cut(int runs, Workers workers) {
        return Stripes.map(
                workers,
                runs,
                1,
                k -> rows(IntStream.range((int) ((long) count() * k / runs), (int) (count() * (k + 1L) / runs))
                        .toArray()));
    }

    Moments moments() {
        return features.moments(response, weights);
    }
}
