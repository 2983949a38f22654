package io.gsadmm.cli.table;

import io.gsadmm.linear.LinearMap;
import java.util.Arrays;
import java.util.List;

/**
 * The rows of a LIBSVM file.
 *
 * @param labels the number that starts each row
 * @param indices for each column of the features, its index in the file; ascending, and only those that occur
 */
@SuppressWarnings("ArrayRecordComponent") // Nothing compares tables.
public record SparseTable(double[] labels, int[] indices, LinearMap features) {
    /** A feature's name is its index. */
    public List<String> names() {
        return Arrays.stream(indices).mapToObj(Integer::toString).toList();
    }
}
