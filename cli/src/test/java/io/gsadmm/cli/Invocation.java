package io.gsadmm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.gsadmm.cli.run.Interruption;
import io.gsadmm.cli.run.Terminal;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One finished command: what it printed, its exit code, and its output folder. */
record Invocation(int code, String out, String err, Path folder) {
    static final Path ROOT = Path.of(System.getProperty("gsadmm.root"));
    static final Path EXAMPLE = ROOT.resolve("examples/us_employment_growth.csv");
    static final Path SHARED = Path.of(System.getProperty("gsadmm.shared"));

    /** Runs in this JVM, with a new output folder below the parent. */
    static Invocation of(Path parent, Object... words) throws IOException {
        return into(Files.createTempDirectory(parent, "out"), words);
    }

    static Invocation into(Path folder, Object... words) {
        return on(false, new Interruption(), folder, words);
    }

    static Invocation on(boolean interactive, Interruption interruption, Path folder, Object... words) {
        var out = new StringWriter();
        var err = new StringWriter();
        var terminal = new Terminal(new PrintWriter(out), new PrintWriter(err), interactive, interruption);
        int code = Main.run(terminal, arguments(folder, words).toArray(String[]::new));
        return new Invocation(code, out.toString(), err.toString(), folder);
    }

    /** A path is one argument; any other word is split at its spaces. */
    static List<String> arguments(Path folder, Object... words) {
        List<String> arguments = new ArrayList<>();
        for (Object word : words) {
            arguments.addAll(
                    word instanceof Path
                            ? List.of(word.toString())
                            : List.of(word.toString().strip().split(" +")));
        }
        arguments.removeIf(String::isEmpty);
        arguments.addAll(List.of("--out", folder.toString()));
        return arguments;
    }

    Invocation solved() throws IOException {
        assertThat(code).as(err).isZero();
        assertThat(text("status")).isEqualTo("solved");
        return this;
    }

    Invocation endedAs(String status) throws IOException {
        assertThat(code).as(err).isEqualTo(3);
        assertThat(text("status")).isEqualTo(status);
        assertThat(err).contains("not solved (" + status + ")");
        return this;
    }

    void refused(String... causes) {
        assertThat(code).as(err).isEqualTo(2);
        assertThat(err).contains("gsadmm: error: ").contains(causes).doesNotContain("Exception", "\tat ");
        assertThat(out).isEmpty();
    }

    JsonNode json(String name) throws IOException {
        return new ObjectMapper().readTree(folder.resolve(name).toFile());
    }

    JsonNode field(String key) throws IOException {
        return json("summary.json").required(key);
    }

    String text(String key) throws IOException {
        return field(key).asText();
    }

    double number(String key) throws IOException {
        assertThat(field(key).isNumber()).as(key).isTrue();
        return field(key).asDouble();
    }

    List<String> lines(String name) throws IOException {
        return Files.readAllLines(folder.resolve(name));
    }

    /** The numbers of a table with a header and, if its corner is empty, row labels. */
    double[][] matrix(String name) throws IOException {
        List<String> lines = lines(name);
        int labels = lines.get(0).startsWith(",") ? 1 : 0;
        return lines.stream()
                .skip(1)
                .map(line -> Arrays.stream(line.split(","))
                        .skip(labels)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }
}
