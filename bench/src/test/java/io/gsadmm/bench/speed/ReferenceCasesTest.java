package io.gsadmm.bench.speed;

import static org.assertj.core.api.Assertions.assertThat;

import io.gsadmm.Backend;
import io.gsadmm.Solver;
import io.gsadmm.model.graphical.GraphicalFit;
import io.gsadmm.parallel.ParallelSolver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("shared")
class ReferenceCasesTest {
    private static final Path DATA = Path.of(System.getProperty("gsadmm.shared"), "data");

    /** The counts are those of plain GS-ADMM with scaling, an adaptive penalty and acceleration, in NumPy. */
    @ParameterizedTest
    @CsvSource({
        "employment, 24",
        "cancer, 79",
        "cancer-raw, 4295",
        "soil, 28",
        "soil-dense, 45",
        "stocks, 24",
        "stocks-raw, 30",
        "genes, 42"
    })
    void reachesTheOptimumInFewIterations(String name, int prototypeIterations) throws IOException {
        LatentCase problem = LatentCase.named(name, DATA);
        List<Backend> backends = problem.covariance().length <= 452
                ? List.of(Backend.OPENBLAS, Backend.COMMONS_MATH)
                : List.of(Backend.OPENBLAS);
        for (Backend backend : backends) {
            try (Solver solver = ParallelSolver.withThreads(2, backend)) {
                GraphicalFit fit = problem.fit(solver);
                assertThat(problem.isSolvedBy(fit)).as("%s on %s", fit, backend).isTrue();
                assertThat(fit.objective() - fit.dualityGap()).isLessThan(problem.optimum() + 1e-8);
                assertThat(fit.iterations()).isLessThanOrEqualTo((int) (1.25 * prototypeIterations));
            }
        }
    }
}
