package io.gsadmm.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;

/** A scratch folder, and commands that run in it. */
abstract class CommandTest {
    static final String PENALTIES = "--nu 0.1 --mu 0.3 --no-penalize-diagonal";

    @TempDir
    Path scratch;

    Invocation run(Object... words) throws IOException {
        return Invocation.of(scratch, words);
    }

    Path file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(scratch, "data", ".csv"), text);
    }

    Path file(List<String> lines) throws IOException {
        return file(String.join("\n", lines));
    }

    static List<String> example() throws IOException {
        return Files.readAllLines(Invocation.EXAMPLE);
    }

    /** Normal samples in which each column leans on the one before. */
    Path chain(int rows, int columns) throws IOException {
        var random = new Random(1);
        var text = new StringBuilder(
                IntStream.range(0, columns).mapToObj(j -> "c" + j).collect(Collectors.joining(",", "", "\n")));
        for (int i = 0; i < rows; i++) {
            double value = 0;
            for (int j = 0; j < columns; j++) {
                value = 0.6 * value + random.nextGaussian();
                text.append((float) value).append(j + 1 < columns ? ',' : '\n');
            }
        }
        return file(text.toString());
    }
}
