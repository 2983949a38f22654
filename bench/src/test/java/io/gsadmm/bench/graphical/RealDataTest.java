package io.gsadmm.bench.graphical;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.gsadmm.Backend;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.model.graphical.Coupling;
import io.gsadmm.model.graphical.Covariances;
import io.gsadmm.model.graphical.Criterion;
import io.gsadmm.model.graphical.GraphicalFit;
import io.gsadmm.model.graphical.GraphicalLasso;
import io.gsadmm.model.graphical.JointFit;
import io.gsadmm.model.graphical.JointGraphicalLasso;
import io.gsadmm.model.graphical.LatentGraphicalLasso;
import io.gsadmm.model.graphical.PenaltySelection;
import io.gsadmm.model.graphical.Scale;
import io.gsadmm.model.graphical.Selection;
import io.gsadmm.parallel.ParallelSolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The optima are those of R glasso 1.11 and GGLasso 0.2.1. */
@Tag("shared")
class RealDataTest {
    private static final String STOCKS = "sp500_logreturns_clipped.csv.gz";

    private final Path folder = Path.of(System.getProperty("gsadmm.shared"), "data");
    private final Solver solver = ParallelSolver.withThreads(2, Backend.OPENBLAS);

    @AfterEach
    void close() {
        solver.close();
    }

    private double[][] read(String file) throws IOException {
        return Samples.read(folder.resolve(file));
    }

    @ParameterizedTest
    @CsvSource({
        "soil_clr.csv, 0.1, 43.9472721458",
        STOCKS + ", 0.1, 266.889595975",
        "all_leukemia_top1000.csv.gz, 0.3, 671.293667389"
    })
    void theGraphicalLassoMeetsItsOptimum(String file, double nu, double optimum) throws IOException {
        double[][] samples = read(file);
        GraphicalFit fit = GraphicalLasso.ofSamples(samples, Scale.CORRELATION)
                .nu(nu)
                .penalizeDiagonal(false)
                .fit(solver);
        assertEquals(Status.SOLVED, fit.status());
        assertEquals(optimum, fit.objective(), 1e-6 * samples[0].length);
        assertTrue(fit.objective() - fit.dualityGap() <= optimum + 1e-8);
    }

    @ParameterizedTest
    @CsvSource({"GROUP, 114.5368638197, '[2, 2, 1, 1]'", "FUSED, 113.0274235958, '[1, 2, 1, 1]'"})
    void theJointModelMeetsItsOptimum(Coupling coupling, double optimum, String ranks) throws IOException {
        double[][] stocks = read(STOCKS);
        List<double[][]> periods = IntStream.range(0, 4)
                .mapToObj(k -> Arrays.stream(stocks, 314 * k, 314 * (k + 1))
                        .map(row -> Arrays.copyOf(row, 40))
                        .toArray(double[][]::new))
                .toList();
        JointFit fit = JointGraphicalLasso.ofSamples(periods, Scale.CORRELATION)
                .nu(0.05)
                .gamma(0.05)
                .mu(1)
                .coupling(coupling)
                .penalizeDiagonal(false)
                .fit(solver);
        assertEquals(Status.SOLVED, fit.status());
        assertEquals(optimum, fit.objective(), 1e-6 * 4 * 40);
        assertTrue(fit.objective() - fit.dualityGap() <= optimum + 1e-8);
        assertEquals(
                ranks, fit.networks().stream().map(GraphicalFit::rank).toList().toString());
    }

    @Test
    void theStrongestSelectedEdgesJoinStocksOfOneSector() throws IOException {
        List<String> sectors = Files.readAllLines(folder.resolve("sp500_sectors.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1)[1])
                .toList();
        Selection selection = PenaltySelection.ofSamples(read(STOCKS), Scale.CORRELATION)
                .mu(2)
                .select(solver);
        GraphicalFit fit = selection.fit();
        long within = fit.edges().stream()
                .limit(100)
                .filter(edge -> sectors.get(edge.first()).equals(sectors.get(edge.second())))
                .count();
        assertEquals(Status.SOLVED, fit.status());
        assertTrue(within >= 80, within + " of the 100 strongest");
    }

    @ParameterizedTest
    @CsvSource({"breast_cancer.csv, 0.01", STOCKS + ", 0.00003"})
    void variancesOfAnySizeNeedNoTuning(String file, double nu) throws IOException {
        GraphicalLasso model =
                GraphicalLasso.ofSamples(read(file), Scale.COVARIANCE).nu(nu);
        assertEquals(Status.SOLVED, model.penalizeDiagonal(false).fit(solver).status());
    }

    @Test
    void blankPixelsAreSolvedOrNamed() throws IOException {
        double[][] digits = read("digits.csv");
        LatentGraphicalLasso latent =
                LatentGraphicalLasso.ofSamples(digits, Scale.COVARIANCE).nu(1).mu(10);
        assertEquals(Status.SOLVED, latent.fit(solver).status());
        assertEquals(
                Status.SOLVED,
                GraphicalLasso.ofSamples(digits, Scale.COVARIANCE)
                        .nu(1)
                        .fit(solver)
                        .status());
        Exception refusal = assertThrows(
                IllegalArgumentException.class,
                () -> latent.penalizeDiagonal(false).fit(solver));
        assertTrue(String.valueOf(refusal.getMessage()).contains("variables 0, 32, 39"));
    }

    @Test
    void aQuestionnaireWithGapsShowsItsTraits() throws IOException {
        double[][] answers = read("bfi.csv");
        Selection selection = PenaltySelection.ofSamples(answers, Scale.CORRELATION)
                .latent(false)
                .criterion(Criterion.CROSS_VALIDATION)
                .select(solver);
        GraphicalFit direct = GraphicalLasso.of(Covariances.pairwise(answers, Scale.CORRELATION))
                .nu(selection.best().nu())
                .fit(solver);
        assertEquals(direct.objective(), selection.fit().objective());
        // Each five consecutive items measure one trait. In R glasso too, the tenth edge is the first to join two.
        assertTrue(direct.edges().stream().limit(9).allMatch(edge -> edge.first() / 5 == edge.second() / 5));
    }
}
