package io.gsadmm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Weights and LIBSVM files, for {@code regress} and {@code predict}. */
class RegressInputsTest extends CommandTest {
    /** y = 10 + 3 a + 0.5 b, where a and b are orthogonal, with mean 1/2 and standard deviation 1/2. */
    private static final String SPARSE = "13.5 2:1 2000000000:1\n13 2:1\n10.5 2000000000:1\n10\n";

    private static final String LASSO = "regress --loss squared --alpha 0.5 --tolerance 1e-12";

    private static double[] values(Invocation run, String file) throws IOException {
        return run.lines(file).stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(',') + 1)))
                .toArray();
    }

    @Test
    void aLibsvmFileIsFittedAndPredictedByIndex() throws IOException {
        Invocation fit = run(LASSO, "--libsvm", file(SPARSE)).solved();
        assertThat(fit.lines("coefficients.csv"))
                .extracting(line -> line.split(",")[0])
                .containsExactly("feature", "(intercept)", "2", "2000000000");
        assertThat(values(fit, "coefficients.csv")).containsExactly(new double[] {10.75, 2, 0}, within(1e-6));

        Invocation predicted = run("predict", file("0 7:9 2:3\n0 1:1\n"), "--fit", fit.folder());
        assertThat(values(predicted, "predictions.csv")).containsExactly(new double[] {16.75, 10.75}, within(1e-6));
        assertThat(predicted.err()).contains("left out 2 features that the fit has not seen");
        Invocation table = run("predict", file("2,5\n3,1\n1,1\n"), "--no-libsvm --header --fit", fit.folder());
        assertThat(values(table, "predictions.csv")).containsExactly(new double[] {16.75, 12.75}, within(1e-6));
    }

    @Test
    void commentsQueriesGzipAndWindowsTextChangeNothing() throws IOException {
        String text = "\uFEFF# made by hand\r\n13.5 qid:1 2000000000:1\t2:1e0 # \u00e9\r\n\r\n+13 2:1 \r\n"
                + "10.5 2000000000:1\r\n10 2:0";
        Path packed = scratch.resolve("data.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
        Invocation fit = run(LASSO, "--libsvm", packed).solved();
        assertThat(values(fit, "coefficients.csv")).containsExactly(new double[] {10.75, 2, 0}, within(1e-6));
        assertThat(fit.err()).contains("qid");
    }

    @Test
    void theLargerLabelIsThePositiveClass() throws IOException {
        String command = "regress --libsvm --loss logistic --alpha 9 --tolerance 1e-12";
        Invocation fit = run(command, file("4 1:1\n2 1:2\n4 1:3\n4 0:5\n")).solved();
        assertThat(fit.text("positive_class")).isEqualTo("4");
        assertThat(values(run("predict", file("0 1:1"), "--fit", fit.folder()), "predictions.csv"))
                .containsExactly(new double[] {0.75}, within(1e-6));
        run(command, file("1 1:1\n2 1:2\n3 1:3\n")).refused("the label has 3 values: 1, 2, 3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1:2 3:4       | line 3: there is no label before '1:2'
            yes 1:2       | line 3: the label 'yes' is not a finite number
            1,2 1:2       | line 3: the label '1,2'
            1 0.5 0.7     | line 3: '0.5' is not index:value
            1 a:2         | line 3: the index in 'a:2' is not a whole number
            1 -1:2        | line 3: the index in '-1:2'
            1 3000000000:1 | line 3: the index in '3000000000:1'
            1 4:1 2:1 4:2 | line 3: the index 4 occurs twice
            1 4:NaN       | line 3: the value 'NaN' is not a finite number
            1 4:1e999     | line 3: the value '1e999'
            1 4:          | line 3: the value ''
            1 4:1,500     | decimal points
            """)
    void aBadLineIsRefusedByItsNumber(String line, String cause) throws IOException {
        run(LASSO, "--libsvm", file("1 1:1\n\n" + line + "\n")).refused(cause);
    }

    @Test
    void flagsAndFilesThatDoNotGoTogetherAreRefused() throws IOException {
        Path sparse = file(SPARSE);
        run(LASSO, sparse).refused("--response NAME", "--libsvm");
        run(LASSO, "--libsvm --response y", sparse).refused("--response is for tables");
        run(LASSO, "--libsvm --exclude 2", sparse).refused("--exclude is for tables");
        run(LASSO, "--response y --weights-file", sparse, sparse).refused("--weights-file needs --libsvm");
        run(LASSO, "--libsvm", file("# nothing\n")).refused("there are no rows");
        run(LASSO, "--libsvm", file("1\n2\n")).refused("no row has a feature");
        Invocation named =
                run(LASSO, "--response y", file("a,y\n1,2\n2,5\n4,9\n")).solved();
        run("predict --libsvm", sparse, "--fit", named.folder()).refused("the fit needs the column 'a'");
    }

    @Test
    void aWeightRepeatsItsRowInEitherFormat() throws IOException {
        double[] expected = values(
                run(LASSO, "--response y", file("a,y\n1,2\n1,2\n1,2\n0,-1\n4,9\n"))
                        .solved(),
                "coefficients.csv");
        Invocation table = run(LASSO, "--response y --weights w", file("w,a,y\n3,1,2\n1,0,-1\n0,7,7\n1,4,9\n"))
                .solved();
        assertThat(values(table, "coefficients.csv")).containsExactly(expected, within(1e-6));
        assertThat(table.text("weights")).isEqualTo("w");
        Path sparse = file("2 1:1\n-1\n7 1:7\n9 1:4\n");
        String command = LASSO + " --libsvm --weights-file";
        assertThat(values(run(command, file("1.5\n0.5\n0\n0.5\n"), sparse).solved(), "coefficients.csv"))
                .containsExactly(expected, within(1e-6));
        run(command, file("1\n1\n"), sparse).refused("2 weights, but the data have 4 rows");
        run(command, file("1\n-1\n1\n1\n"), sparse).refused("line 2: ", "not negative");
    }

    @Test
    void aBadColumnOfWeightsIsNamed() throws IOException {
        Path data = file("a,y,minus,zero,word\n1,2,1,0,p\n2,5,-2,0,q\n4,9,1,0,p\n");
        String command = LASSO + " --response y --weights";
        run(command, "minus", data).refused("--weights 'minus' must not be negative, but is -2 in row 2");
        run(command, "zero", data).refused("the weights are all 0");
        run(command, "word", data).refused("--weights 'word' holds text");
        run(command, "y", data).refused("is the response");
        run(command, "absent", data).refused("--weights 'absent' is not among");
    }

    @Test
    void theFinishIsNamedAndCanBeTurnedOff() throws IOException {
        String command = "regress --response c0 --loss squared --alpha 0.01 --tolerance 1e-10";
        Invocation finished = run(command, chain(50, 8)).solved();
        Invocation alone = run(command, chain(50, 8), "--no-finish").solved();
        assertThat(List.of(finished.text("finish"), alone.text("finish"))).containsExactly("newton", "none");
        assertThat(finished.out()).contains("of the Newton finish");
        assertThat(alone.number("objective")).isCloseTo(finished.number("objective"), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"regress --response y --loss squared --folds 2", "rpca"})
    void namesStayTextInEveryFile(String command) throws IOException {
        Invocation fit = run(command, file("=1+1,</script><img>,y\n1,1,2\n2,2,4\n3,30,33\n4,4,8\n90,5,95\n6,6,12\n"))
                .solved();
        assertThat(Files.readString(fit.folder().resolve("report.html")))
                .contains("\\u003C/script>\\u003Cimg>")
                .doesNotContain("<img>");
        assertThat(String.join("\n", fit.lines(command.equals("rpca") ? "sparse.csv" : "coefficients.csv")))
                .contains("'=1+1");
    }
}
