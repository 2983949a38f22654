package io.gsadmm.openblas;

import static org.assertj.core.api.Assertions.assertThat;

import io.gsadmm.Backend;
import io.gsadmm.Problem;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.model.graphical.GraphicalFit;
import io.gsadmm.model.graphical.LatentGraphicalLasso;
import io.gsadmm.parallel.ParallelSolver;
import io.gsadmm.serial.SerialSolver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeterminismTest {
    /** Large enough for several tiles and stripes. */
    private static final LatentGraphicalLasso LATENT = Samples.latent(200, 1);

    private static final Problem SHARING = Samples.sharing(3000, 6, 2);

    private static List<double[]> solveBoth(Solver solver) {
        Settings settings = Settings.defaults().withMaxIterations(40);
        GraphicalFit fit = LATENT.fit(solver, settings);
        assertThat(fit.status()).isEqualTo(Status.SOLVED);
        return List.of(
                Samples.fingerprint(fit),
                new double[] {fit.dualityGap()},
                fit.lowRank()[3],
                Samples.fingerprint(solver.solve(SHARING, settings)));
    }

    /** All the solves run at once, so that each loads the machine for the others. */
    @ParameterizedTest
    @CsvSource({"OPENBLAS, 3", "COMMONS_MATH, 2"})
    void everySchedulerGivesTheSameBits(Backend backend, int repeats) throws Exception {
        List<double[]> expected = solveBoth(SerialSolver.create(backend));
        List<Callable<List<double[]>>> solves = new ArrayList<>();
        for (int threads : new int[] {1, 2, 3, 8}) {
            solves.addAll(Collections.nCopies(repeats, () -> {
                try (Solver solver = ParallelSolver.withThreads(threads, backend)) {
                    return solveBoth(solver);
                }
            }));
        }
        ExecutorService callers = Executors.newFixedThreadPool(4);
        try {
            for (Future<List<double[]>> found : callers.invokeAll(solves)) {
                assertThat(found.get()).containsExactlyElementsOf(expected);
            }
        } finally {
            callers.shutdown();
        }
    }
}
