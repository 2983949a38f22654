package io.gsadmm.cli;

import static io.gsadmm.cli.Invocation.SHARED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Real data with reference answers. The latent cases are judged by an independent program, which needs NumPy. */
@Tag("shared")
class ReferenceCasesIT extends CommandTest {
    private static final Path DATA = SHARED.resolve("data");

    static Stream<Arguments> latentCases() throws IOException {
        List<String> lines = Files.readAllLines(DATA.resolve("lvggms_cases.tsv"));
        return lines.stream().skip(1).map(line -> line.split("\t")).flatMap(row -> {
            String flags = "--scale %s --nu %s --mu %s --%spenalize-diagonal"
                    .formatted(row[2], row[3], row[4], row[5].equals("yes") ? "" : "no-");
            return Stream.of("openblas", "commons-math")
                    .limit(row[0].equals("genes") ? 1 : 2)
                    .map(backend -> Arguments.of(row[0], backend, row[1], flags));
        });
    }

    @ParameterizedTest(name = "{0} on {1}")
    @MethodSource("latentCases")
    void theLatentCasesAreCertifiedInOneGibibyte(String name, String backend, String file, String flags)
            throws Exception {
        Path folder = scratch.resolve(name);
        Jar.start(Jar.BUILT, scratch, folder, "latent-glasso", DATA.resolve(file), flags, "--backend", backend)
                .await()
                .solved();
        List<String> judge =
                List.of("python3", SHARED.resolve("tools/lvggms.py").toString(), "certify", name, folder.toString());
        Invocation verdict = new Jar(judge, scratch, folder).await();
        assertThat(verdict.out()).as(verdict.err()).startsWith("ok:");
    }

    @Test
    void theOtherModelsMeetTheirOptima() throws IOException {
        assertThat(run("glasso", DATA.resolve("soil_clr.csv"), "--nu 0.1 --no-penalize-diagonal")
                        .solved()
                        .number("objective"))
                .isCloseTo(43.9472721458, within(116e-6));
        assertThat(run("rpca", DATA.resolve("escalator_26x32.csv")).solved().number("objective"))
                .isCloseTo(78231.865, within(0.78));
        assertThat(run("regress", DATA.resolve("diabetes.csv"), "--response y --loss squared --alpha 1")
                        .solved()
                        .number("objective"))
                .isCloseTo(1533.76871696, within(0.015));
        List<String> features = Files.readAllLines(DATA.resolve("breast_cancer.csv"));
        List<String> target = Files.readAllLines(DATA.resolve("breast_cancer_target.csv"));
        Path both = file(IntStream.range(0, target.size())
                .mapToObj(i -> features.get(i) + "," + target.get(i))
                .toList());
        assertThat(run("regress", both, "--response benign --loss logistic --alpha 0.01")
                        .solved()
                        .number("objective"))
                .isCloseTo(0.159307380458, within(1.5e-6));
        assertThat(run("solve", DATA.resolve("qp/HS21.json")).solved().number("objective"))
                .isCloseTo(-99.96, within(1e-2));
    }

    @Test
    void aSurveyWithGapsNeedsAChoice() throws IOException {
        Path survey = DATA.resolve("bfi.csv");
        run("latent-glasso", survey, PENALTIES).refused("508 values", "row 9", "--missing drop-rows|pairwise");
        assertThat(run("latent-glasso", survey, PENALTIES, "--missing drop-rows")
                        .solved()
                        .err())
                .contains("364 of 2800");
        assertThat(run("latent-glasso", survey, PENALTIES, "--missing pairwise")
                        .solved()
                        .number("rank"))
                .isPositive();
    }

    @Test
    void blankPixelsAreNamedOrBounded() throws IOException {
        Path digits = DATA.resolve("digits.csv");
        run("latent-glasso", digits, PENALTIES).refused("'pixel_0_0', 'pixel_4_0', 'pixel_4_7'");
        assertThat(run("latent-glasso", digits, "--nu 0.5 --mu 5 --scale covariance")
                        .solved()
                        .number("variables"))
                .isEqualTo(64);
    }

    @Test
    void monthsAreLabels() throws IOException {
        Invocation fit =
                run("glasso", DATA.resolve("us_employment_raw.csv"), "--nu 0.1").solved();
        assertThat(fit.err()).contains("'month'", "row labels");
        assertThat(fit.lines("sparse.csv").get(0)).doesNotContain("month");
    }
}
