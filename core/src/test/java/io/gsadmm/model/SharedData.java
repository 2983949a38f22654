package io.gsadmm.model;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;

/** The reference data sets. */
public final class SharedData {
    private SharedData() {}

    /** Reads a comma-separated table of numbers under a header. */
    public static double[][] read(String name) {
        try (Stream<String> lines = Files.lines(Path.of(System.getProperty("gsadmm.shared"), "data", name))) {
            return lines.skip(1)
                    .map(line -> Arrays.stream(line.split(","))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toArray(double[][]::new);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
