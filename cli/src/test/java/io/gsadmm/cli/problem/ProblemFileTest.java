package io.gsadmm.cli.problem;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.gsadmm.Block;
import io.gsadmm.ConvexFunction;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Status;
import io.gsadmm.function.Functions;
import io.gsadmm.function.Sets;
import io.gsadmm.function.Wrappers;
import io.gsadmm.serial.SerialSolver;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemFileTest {
    /** Minimise |x|^2 / 2 - 100 over x = z in a box. */
    private static final String SMALL = """
            {"format": "gsadmm-problem/1", "rows": 2, "c": [0, 0], "constant": -100, "blocks": [
             {"name": "x", "group": "x", "size": 2, "function": {"type": "quadratic", "P": {"type": "identity"}},
              "map": {"type": "dense", "values": [[1, 0], [0, 1]]}},
             {"name": "z", "group": "y", "size": 2, "function": {"type": "box", "lower": [2, -5], "upper": [null, 5]},
              "map": {"type": "identity", "scale": -1}}]}""";

    private static Problem read(byte[] bytes) throws IOException {
        return ProblemFile.read(new ByteArrayInputStream(bytes));
    }

    /** Users keep such files, so this one is never edited. */
    private static Problem stored() throws IOException {
        try (InputStream in = ProblemFileTest.class.getResourceAsStream("format-1.json")) {
            return ProblemFile.read(in);
        }
    }

    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    private static Block block(String name) throws IOException {
        return stored().blocks().stream()
                .filter(block -> block.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "zero, 3 -4 0, 0,",
        "linear, 3 -4 0, -5,",
        "quadratic, 3 -4 0, 16,",
        "least_squares, 3 -4 0, 14.5,",
        "logistic_of_rows, 3 -4 0, 0.0667372795,",
        "logistic, 3 -4 0, 0.7598844601,",
        "hinge, 3 -4 0, 5,",
        "huber, 3 -4 0, 6,",
        "l1, 3 -4 0, 11,",
        "elastic_net, 3 -4 0, 32,",
        "l2_norm, 3 -4 0, 10,",
        "group_lasso, 3 -4 1, 16,",
        "sparse_group_lasso, 3 -4 0, 19,",
        "total_variation, 3 -4 0, 11,",
        "nuclear_norm, 3 -4 0, 20,",
        "negative_log_det, 2 0 0.5, 3, 1 2 1",
        "psd_cone, 1 1.4 1, 4, 1 1.5 1",
        "box, 3 -99 -1, 0, 3 3.1 0",
        "non_negative, 0 1 2, 0, 0 -1 2",
        "l2_ball, 3 -4 0, 0, 3 -4 0.1",
        "l1_ball, 3 -4 0, 0, 3 -3.9 0.2",
        "simplex, 0.5 0.5 0, 0, 1 1 0",
        "second_order_cone, 5 -4 3, 0, 3 -4 5",
        "scale, 3 -4 0, 21,",
        "shift, 3 -4 0, 8,",
        "plus_linear, 3 -4 0, 5,",
        "restrict, 3 -4 0, 7, 3 -5 0"
    })
    void theStoredFileKeepsItsFunctions(String name, String point, double value, String outside) throws IOException {
        ConvexFunction function = block(name).function().orElseThrow();
        assertThat(function.value(numbers(point))).isCloseTo(value, within(1e-9));
        if (outside != null) {
            assertThat(function.value(numbers(outside))).isInfinite();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "zero, 0, 1 10 100",
        "linear, 1, -2 -20 -200",
        "quadratic, 4, 321 654",
        "least_squares, 0, 700 0 0 0 0 3",
        "logistic_of_rows, 0, 1 20 300",
        "logistic, 0, -1 -10 -100 -1 -10 -100"
    })
    void theStoredFileKeepsItsMaps(String name, int firstRow, String image) throws IOException {
        Block block = block(name);
        double[] found = new double[block.map().rows()];
        block.map().apply(new double[] {1, 10, 100}, found);
        assertThat(found).containsExactly(numbers(image), within(0.0));
        assertThat(block.firstRow()).isEqualTo(firstRow);
    }

    @Test
    void theStoredFileKeepsItsShape() throws IOException {
        Problem problem = stored();
        assertThat(List.of(problem.rows(), problem.p(), problem.q())).containsExactly(6, 20, 7);
        assertThat(problem.c()).containsExactly(1, 2, 3, 4, 5, 6);
        assertThat(problem.constant()).isEqualTo(-100);
    }

    @Test
    void everyFactoryOfTheLibraryIsATypeAndIsDocumented() throws IOException {
        List<String> types = Stream.of(Functions.class, Sets.class, Wrappers.class)
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(method -> Modifier.isPublic(method.getModifiers()))
                .map(method -> method.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT))
                .toList();
        String page = Files.readString(Path.of(System.getProperty("gsadmm.root"), "docs", "problem-files.md"));
        assertThat(types).allSatisfy(type -> assertThat(page).contains("| `" + type + "` |"));
        assertThatExceptionOfType(ProblemFileException.class)
                .isThrownBy(() -> read(SMALL.replace("box", "cube").getBytes(UTF_8)))
                .withMessageContainingAll(
                        types.stream().map(type -> '"' + type + '"').toArray(String[]::new));
    }

    @Test
    void theFileInTheManualSolvesHoweverItIsSaved() throws IOException {
        String page = Files.readString(Path.of(System.getProperty("gsadmm.root"), "docs", "problem-files.md"));
        String json = page.split("```(json)?")[1];
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(zipped)) {
            out.write(json.getBytes(UTF_8));
        }
        String python = new ObjectMapper()
                .readTree(json)
                .toString()
                .replace("null", "Infinity")
                .replace(":2,", ":2.0,");
        for (byte[] bytes : List.of(
                json.getBytes(UTF_8),
                ("\ufeff" + json).getBytes(UTF_8),
                json.getBytes(UTF_16),
                zipped.toByteArray(),
                python.getBytes(UTF_8))) {
            Result result = SerialSolver.create().solve(read(bytes));
            assertThat(result.status()).isEqualTo(Status.SOLVED);
            assertThat(result.block("x")).containsExactly(new double[] {2, 0}, within(1e-4));
            assertThat(result.objective()).isCloseTo(-99.96, within(1e-4));
        }
    }

    @ParameterizedTest
    @CsvFileSource(resources = "mistakes.txt", delimiter = '|', quoteCharacter = '`')
    void aMistakeIsNamedByItsPath(String good, String bad, String message) {
        assertThat(SMALL).contains(good);
        assertThatExceptionOfType(ProblemFileException.class)
                .isThrownBy(() -> read(SMALL.replace(good, bad).getBytes(UTF_8)))
                .withMessageStartingWith(message)
                .withMessageNotContaining("Source");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"'' | $: the file is empty", "[] | $: must be an object", "a,b | $: not valid JSON at line 1"})
    void otherFilesAreRefused(String text, String message) {
        assertThatExceptionOfType(ProblemFileException.class)
                .isThrownBy(() -> read(text.getBytes(UTF_8)))
                .withMessageStartingWith(message);
    }

    @Test
    void aFileTooLargeOrTooDeepIsRefusedWhileItIsRead() {
        assertThatExceptionOfType(ProblemFileException.class)
                .isThrownBy(() -> JsonSource.parse(new ByteArrayInputStream(SMALL.getBytes(UTF_8)), 1000))
                .withMessageContaining("-Xmx");
        assertThatExceptionOfType(ProblemFileException.class)
                .isThrownBy(() -> read("[".repeat(100_000).getBytes(UTF_8)))
                .withMessageContaining("nesting depth");
    }
}
