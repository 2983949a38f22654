package io.gsadmm.cli.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.parallel.ParallelSolver;
import io.gsadmm.serial.SerialSolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Fifteen of Maros and Meszaros' convex quadratic programs, each stated as lower <= A x <= upper. */
@Tag("shared")
class QuadraticProgramsTest {
    private static final Path FOLDER = Path.of(System.getProperty("gsadmm.shared"), "data", "qp");

    static List<Arguments> optima() throws IOException {
        return Files.readAllLines(FOLDER.resolve("optima.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(cells -> Arguments.of(cells[0], Double.parseDouble(cells[1])))
                .toList();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("optima")
    void defaultsReachThePublishedOptimum(String name, double optimum) throws IOException {
        Problem problem = ProblemFile.read(FOLDER.resolve(name + ".json"));
        Result result = SerialSolver.create().solve(problem, Settings.defaults());
        assertThat(result.status()).isEqualTo(Status.SOLVED);
        assertThat(result.objective()).isCloseTo(optimum, within(1e-4 * Math.max(1, Math.abs(optimum))));

        double[] image = new double[problem.rows()];
        double[] clipped = new double[problem.rows()];
        problem.blocks().get(0).map().apply(result.block(0), image);
        problem.blocks().get(1).function().orElseThrow().prox(image, 1, clipped);
        double scale = Arrays.stream(image).map(Math::abs).max().orElseThrow();
        assertThat(image).containsExactly(clipped, within(1e-5 * scale));

        try (Solver parallel = ParallelSolver.withThreads(3)) {
            assertThat(parallel.solve(problem, Settings.defaults()).block(0)).containsExactly(result.block(0));
        }
    }
}
