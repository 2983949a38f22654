package io.gsadmm.bench.programs;

import static org.assertj.core.api.Assertions.assertThat;

import io.gsadmm.bench.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProgramsCommandTest {
    @Test
    void answersAreJudgedAgainstTheTable(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("one.mps"), "ROWS\n N c\n G r\nCOLUMNS\n x c 2 r 1\nRHS\n b r 3\nENDATA\n");
        Files.copy(folder.resolve("one.mps"), folder.resolve("two.mps"));
        Files.writeString(folder.resolve("answers.tsv"), "file\tanswer\none.mps\t6\ntwo.mps\t7\n");
        String at = folder.toString();
        assertThat(Main.run("programs", at, "--solvers", "gsadmm,ojalgo", "--seconds", "60", "--out", at))
                .isZero();
        assertThat(Files.readString(folder.resolve("programs.csv")))
                .contains("gsadmm,one,right", "gsadmm,two,wrong", "ojalgo,one,right", "ojalgo,two,wrong");
    }
}
