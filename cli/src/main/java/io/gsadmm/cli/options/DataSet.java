package io.gsadmm.cli.options;

import io.gsadmm.cli.table.Listing;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One file, ready for a graphical model.
 *
 * @param file where it came from
 * @param names its variables
 * @param matrix the covariance or correlation to fit
 * @param samples the observations, with NaN for a gap; null if only the matrix is at hand
 */
@SuppressWarnings("ArrayRecordComponent") // Copies would double the memory, and nothing compares data sets.
public record DataSet(Path file, List<String> names, double[][] matrix, double @Nullable [][] samples) {
    public String shape() {
        return Words.count(names.size(), "variable");
    }

    /** Returns it with its variables in the order of another data set's, and without the samples unless asked. */
    public DataSet alignedWith(DataSet first, boolean withSamples) {
        requireAllOf(first);
        first.requireAllOf(this);
        int[] place = first.names.stream().mapToInt(names::indexOf).toArray();
        UnaryOperator<double[]> reorder =
                row -> Arrays.stream(place).mapToDouble(j -> row[j]).toArray();
        return new DataSet(
                file,
                first.names,
                Arrays.stream(place).mapToObj(i -> reorder.apply(matrix[i])).toArray(double[][]::new),
                withSamples && samples != null
                        ? Arrays.stream(samples).map(reorder).toArray(double[][]::new)
                        : null);
    }

    private void requireAllOf(DataSet other) {
        List<String> absent =
                other.names.stream().filter(name -> !names.contains(name)).toList();
        if (!absent.isEmpty()) {
            throw new IllegalArgumentException(file + " lacks the " + Listing.columns(absent) + " of " + other.file
                    + "; every data set needs the same variables");
        }
    }
}
