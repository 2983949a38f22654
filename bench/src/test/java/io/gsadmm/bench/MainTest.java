package io.gsadmm.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"paper, --table=4", "paper, --threads=0", "scaling, --threads=0", "scaling, --backend=mkl"})
    void aBadOptionIsAUsageError(String command, String option) {
        assertThat(Main.run(command, option, "--out", folder.toString())).isEqualTo(2);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFileInPlaceOfTheFolderIsRefusedAndKept() throws IOException {
        Path file = Files.writeString(folder.resolve("results"), "mine");
        assertThat(Main.run("paper", "--out", file.toString())).isEqualTo(2);
        assertThat(Main.run("scaling", "--out", file.toString())).isEqualTo(2);
        assertThat(file).hasContent("mine");
    }
}
