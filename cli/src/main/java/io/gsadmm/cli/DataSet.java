package io.gsadmm.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One file, ready for a graphical model.
 *
 * @param file where it came from
 * @param names its variables
 * @param matrix the covariance or correlation to fit
 * @param samples the observations, with NaN for a gap; null if the file held a covariance
 */
@SuppressWarnings("ArrayRecordComponent") // Copies would double the memory, and nothing compares data sets.
record DataSet(Path file, List<String> names, double[][] matrix, double @Nullable [][] samples) {
    String shape() {
        return Words.count(names.size(), "variable");
    }
}
