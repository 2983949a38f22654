package io.gsadmm.cli.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.cli.output.Content;
import io.gsadmm.internal.algebra.Vectors;
import io.gsadmm.model.regression.AlphaPath;
import io.gsadmm.model.regression.AlphaRule;
import io.gsadmm.model.regression.AlphaSelection;
import io.gsadmm.model.regression.Loss;
import io.gsadmm.model.regression.Regression;
import io.gsadmm.model.regression.RegressionFit;
import io.gsadmm.model.rpca.RobustPca;
import io.gsadmm.model.rpca.RobustPcaFit;
import io.gsadmm.serial.SerialSolver;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages of regression and robust PCA, on fits whose answers are known. */
@Tag("slow")
class ModelPagesBrowserTest {
    private static final String MARKUP = "<img src=x>";

    private final Solver solver = SerialSolver.create();
    private final Random random = new Random(1);

    @TempDir
    Path folder;

    private static Heading heading(String status) {
        return new Heading("A model", MARKUP, status, Map.of("alpha", 0.5), List.of(MARKUP));
    }

    private static Browser open(Content page) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        page.writeTo(out);
        return new Browser(out.toString(StandardCharsets.UTF_8));
    }

    private double[][] draws(int rows, int columns) {
        return Stream.generate(() -> Vectors.of(columns, j -> random.nextGaussian()))
                .limit(rows)
                .toArray(double[][]::new);
    }

    /** Orthogonal features with standard deviations 2, 1 and 1, whose standardised slopes are 3, -1 and 0.25. */
    private RegressionFit orthogonal(double alpha) {
        double[][] x = {{2, 1, 1}, {2, -1, -1}, {-2, 1, -1}, {-2, -1, 1}};
        return Regression.of(x, Vectors.of(4, i -> 1.5 * x[i][0] - x[i][1] + x[i][2] / 4))
                .alpha(alpha)
                .fit(solver, Settings.defaults().withTolerance(1e-12));
    }

    @Test
    void aGivenAlphaListsTheKeptCoefficientsLargestFirst() throws Exception {
        open(new RegressionReport(heading("solved"), List.of("a", "b", "c"), "y", "", orthogonal(0.5))::write)
                .expectText("#summary", "2 of 3 features kept to predict y.")
                .expect("texts('#coefficients td:not(.bar)')", "a,1.25,2.5,b,−0.5,−0.5")
                .expect("all('.bar i').map(bar => Math.round(parseFloat(bar.style.left)))", "50,40")
                .expect("[count('.bar .positive'), count('.bar .negative'), count('svg')]", "1,1,0")
                .verify(folder);
    }

    @Test
    void anEmptyUnsolvedFitSaysSo() throws Exception {
        open(new RegressionReport(heading("time_limit"), List.of("a", "b", "c"), "y", "", orthogonal(9))::write)
                .expectText("#warnings", "Not solved (time limit)")
                .expectText("#coefficients .lead", "No feature is kept")
                .expect("count('table')", 0)
                .verify(folder);
    }

    @Test
    void aPathIsDrawnAndOddNamesStayText() throws Exception {
        double[][] x = draws(200, 5);
        double[] y = Vectors.of(200, i -> 3 * x[i][0] - 2 * x[i][1] + x[i][2] + random.nextGaussian() > 0 ? 1 : 0);
        AlphaPath path = AlphaSelection.of(Regression.of(x, y).loss(Loss.LOGISTIC))
                .folds(3)
                .select(solver);
        open(new RegressionReport(heading("solved"), Fixtures.ODD_NAMES, MARKUP, MARKUP, path.fit())
                        .path(path, AlphaRule.MINIMUM)::write)
                .expectText("#summary", "whether " + MARKUP + " is " + MARKUP)
                .expectText("#error .lead", "log-loss", "with the least error")
                .expect("[count('#error .curve'), count('#error .band'), count('.chosen')]", "1,1,2")
                .expect("count('#path .curve')", 5)
                .expect(
                        "texts('#coefficients .name').slice(0, 3)",
                        String.join(",", Fixtures.ODD_NAMES_SHOWN.subList(0, 3)))
                .expectText("#path .name", "=1+1", "<!--<script>")
                .expect("tip('#path svg', 0.7, 0)[0]", Fixtures.ODD_NAMES.get(0))
                .check(
                        "tip('#error svg', 0, 0.5)[1].split(' ')[1]",
                        error -> assertThat(Double.parseDouble(error))
                                .isCloseTo(path.points().get(0).error(), within(1e-4)))
                .expect("texts('h1, #warnings p')", MARKUP + "," + MARKUP)
                .expect("[all('img').length, all('main script, header script, #tip script').length]", "0,0")
                .verify(folder);
    }

    @Test
    void manyFeaturesSayWhatIsLeftOut() throws Exception {
        double[][] x = draws(30, 300);
        AlphaPath path = AlphaSelection.of(
                        Regression.of(x, Vectors.of(30, i -> x[i][0])).l1Ratio(0))
                .folds(2)
                .select(solver);
        open(new RegressionReport(heading("solved"), Fixtures.names(300), "y", "", path.fit())
                        .path(path, AlphaRule.MINIMUM)::write)
                .expect("[count('#path .curve'), count('#path .name'), count('tbody tr')]", "200,8,200")
                .expectText("#path .note", "200 of the 300 features")
                .expectText("#coefficients .note", "The 200 largest of 300")
                .verify(folder);
    }

    @Test
    void robustPcaShowsItsOutliersByName() throws Exception {
        double[][] matrix = new double[200][30];
        Arrays.stream(matrix).forEach(row -> Arrays.fill(row, 2));
        matrix[3][0] = 52;
        matrix[150][1] = -8;
        matrix[7][8] = Double.NaN;
        List<String> names = new ArrayList<>(Fixtures.ODD_NAMES);
        names.addAll(Fixtures.names(25));
        RobustPcaFit fit =
                RobustPca.ofIncomplete(matrix).fit(solver, Settings.defaults().withTolerance(1e-8));
        open(new RpcaReport(heading("solved"), List.of(), names, matrix, fit)::write)
                .expectText("#summary", "200 rows of 30 columns: rank 1 and")
                .expect(
                        "tip('#spectrum svg', 0.5, 0.5)",
                        "component 1,singular value 154.9,100% of the sum of squares of L")
                .expect("texts('#largest td').slice(0, 10)", "4," + names.get(0) + ",52,2,50,151,=1+1,−8,2,−10")
                .expect(
                        "tip('#map .outlier[fill=\"rgb(36, 104, 180)\"]', 0.5, 0.5)",
                        "row 4, column " + names.get(0) + ",value 52,L 2")
                .expectText("#map .note", "covers several cells")
                .expect("[all('img').length, all('main script, header script, #tip script').length]", "0,0")
                .verify(folder);
    }

    @Test
    void noiseIsNotDrawnAsOutliers() throws Exception {
        double[][] matrix = draws(40, 30);
        Arrays.stream(matrix).forEach(row -> Arrays.setAll(row, j -> 20 + row[j]));
        matrix[1][2] = 90;
        RobustPcaFit fit = RobustPca.of(matrix).noise(1).fit(solver);
        assertThat(fit.outliers()).isBetween(1L, 5L);
        open(new RpcaReport(heading("solved"), Fixtures.names(40), Fixtures.names(30), matrix, fit)::write)
                .expect("[count('#map .outlier'), count('#largest tbody tr')]", fit.outliers() + "," + fit.outliers())
                .expect("texts('#largest td').slice(0, 3)", "v1,v2,90")
                .verify(folder);
    }

    @Test
    void aTableOfZerosHasNothingToDraw() throws Exception {
        double[][] zeros = new double[3][2];
        open(new RpcaReport(
                        heading("solved"),
                        List.of(),
                        Fixtures.names(2),
                        zeros,
                        RobustPca.of(zeros).fit(solver))::write)
                .expectText(".lead", "The low-rank part is zero.", "There are no outliers.")
                .expect("[count('svg'), count('#largest')]", "0,0")
                .verify(folder);
    }
}
