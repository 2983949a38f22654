package io.gsadmm.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    Path folder;

    private static Content text(String text) {
        return out -> out.write(text.getBytes(UTF_8));
    }

    private void publish(Map<String, Content> files) throws IOException {
        OutputFolder.open(folder, List.of()).publish(files, Json.object(Map.of("files", List.copyOf(files.keySet()))));
    }

    @Test
    void anEarlierRunsFilesGoAndTheUsersStay() throws IOException {
        publish(Map.of("sparse.csv", text("old"), "lowrank.csv", text("old")));
        Files.writeString(folder.resolve("notes.txt"), "mine");
        Files.writeString(folder.resolve("scores.csv"), "mine too, though a result could have its name");
        publish(Map.of("sparse.csv", text("new")));
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder("sparse.csv", "summary.json", "notes.txt", "scores.csv");
        assertThat(folder.resolve("sparse.csv")).hasContent("new");
    }

    @Test
    void aFolderThatHeldNoRunLosesNothing() throws IOException {
        Files.writeString(folder.resolve("report.html"), "mine");
        Files.writeString(folder.resolve("summary.json"), "not JSON");
        publish(Map.of("solution.json", text("new")));
        assertThat(folder.resolve("report.html")).hasContent("mine");
    }

    @Test
    void aFailedWriteLeavesNoPartOfTheRun() {
        Map<String, Content> files = new LinkedHashMap<>();
        files.put("sparse.csv", text("whole"));
        files.put("lowrank.csv", out -> {
            out.write(new byte[100_000]);
            throw new IOException("disk full");
        });
        assertThatThrownBy(() -> publish(files)).hasMessage("disk full");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Path input = Files.writeString(folder.resolve("sparse.csv"), "1");
        assertThatThrownBy(() -> OutputFolder.open(folder.resolve("."), List.of(input)))
                .hasMessageContaining("would be lost");
    }

    @Test
    void anUnwritableFolderIsFoundOnOpening() throws IOException {
        Path file = Files.writeString(folder.resolve("file"), "");
        assertThatThrownBy(() -> OutputFolder.open(file, List.of())).hasMessageContaining("not a folder");
        assertThatThrownBy(() -> OutputFolder.open(file.resolve("below"), List.of()))
                .hasMessageContaining("cannot be written");
    }

    @Test
    void csvKeepsDigitsZerosAndText() throws IOException {
        List<String> names = List.of("=1+1", "a,b");
        publish(Map.of("sparse.csv", Csv.matrix(names, names, new double[][] {{0.1 + 0.2, -0.0}, {0, -2e-300}})));
        assertThat(folder.resolve("sparse.csv"))
                .hasContent(",'=1+1,\"a,b\"\n'=1+1,0.30000000000000004,0\n\"a,b\",0,-2.0E-300\n");
    }

    @Test
    void jsonHasNullForWhatIsNotFinite() throws IOException {
        publish(Map.of("solution.json", Json.object(Map.of("x", new double[] {1.5, Double.NaN}))));
        assertThat(folder.resolve("solution.json")).content().isEqualToIgnoringWhitespace("{\"x\":[1.5,null]}");
    }
}
