package io.gsadmm.cli;

import static org.assertj.core.api.Assertions.assertThatNoException;

import io.gsadmm.cli.table.TableFuzzer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the fuzzers' seeds and findings. Each reader meets the others' too. */
class FuzzInputsTest {
    static List<Path> inputs() throws IOException {
        try (Stream<Path> files = Files.walk(Invocation.ROOT.resolve("cli/src/test/resources/fuzz"))) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void isReadOrRefused(Path input) throws IOException {
        byte[] bytes = Files.readAllBytes(input);
        assertThatNoException().isThrownBy(() -> TableFuzzer.fuzzerTestOneInput(bytes));
        assertThatNoException().isThrownBy(() -> ProblemFileFuzzer.fuzzerTestOneInput(bytes));
        assertThatNoException().isThrownBy(() -> MpsFuzzer.fuzzerTestOneInput(bytes));
    }
}
