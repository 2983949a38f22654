package io.gsadmm.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.Block;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.Timings;
import io.gsadmm.serial.SerialSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class FinishTest {
    private static final Settings TIGHT = Settings.defaults().withTolerance(1e-9);
    private final Solver solver = SerialSolver.create();

    /** The first planted problem that the finish ends. */
    private Problem slowProblem() {
        return LongStream.range(0, 50)
                .mapToObj(seed -> new PlantedBlocks(seed, 1, false).problem)
                .filter(problem -> solver.solve(problem, TIGHT).finishSteps() > 4)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void itReachesThePlantedOptimaOfPiecewiseFunctions() {
        int finished = 0;
        for (int seed = 0; seed < 60; seed++) {
            PlantedBlocks planted = new PlantedBlocks(seed, 100, false);
            Result result = solver.solve(planted.problem, TIGHT);
            assertThat(result.status()).as("seed %d", seed).isEqualTo(Status.SOLVED);
            assertThat(result.objective()).isCloseTo(planted.optimum, within(1e-7 * (1 + Math.abs(planted.optimum))));
            finished += result.finishSteps() > 0 && result.iterations() < 100 ? 1 : 0;
        }
        assertThat(finished).as("ended by the finish").isGreaterThan(10);
    }

    @Test
    void itIsOffWhenAskedAndInThePapersMethod() {
        Problem problem = slowProblem();
        Result finished = solver.solve(problem, TIGHT);
        Result alone = solver.solve(problem, TIGHT.withFinish(false));
        assertThat(alone.finishSteps()).isZero();
        assertThat(alone.timings().phase(Timings.Phase.FINISH)).isZero();
        assertThat(alone.objective()).isCloseTo(finished.objective(), within(1e-6));
        assertThat(solver.solve(problem, Settings.paper(1, 0.9, 1.09, 5, 5).withMaxIterations(500))
                        .finishSteps())
                .isZero();
    }

    @Test
    void listenersAndLimitsReachIntoIt() {
        Problem problem = slowProblem();
        Result whole = solver.solve(problem, TIGHT);
        int last = whole.iterations() - 2;
        List<Integer> heard = new ArrayList<>();
        Result cancelled = solver.solve(
                problem,
                TIGHT.withListener(progress -> heard.add(progress.iteration()) && progress.iteration() < last));
        assertThat(cancelled.status()).isEqualTo(Status.CANCELLED);
        assertThat(cancelled.finishSteps()).isEqualTo(whole.finishSteps() - 2);
        assertThat(heard).isEqualTo(IntStream.rangeClosed(1, last).boxed().toList());

        Result limited = solver.solve(problem, TIGHT.withMaxIterations(last));
        assertThat(limited.status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(limited.block(0)).containsExactly(cancelled.block(0));
    }

    @Test
    void theIterationGoesOnWhereTheFinishCannotMeetTheTolerance() {
        Result result = solver.solve(
                slowProblem(), Settings.defaults().withTolerance(1e-30).withMaxIterations(1000));
        assertThat(result.finishSteps()).isBetween(1, 400);
        assertThat(result.status()).isIn(Status.SOLVED, Status.ITERATION_LIMIT);
        assertThat(result.primalResidual()).isLessThan(1e-8);
    }

    @Test
    void matrixFreeMapsAreLeftToTheIteration() {
        Problem listed = slowProblem();
        Problem.Builder hidden = Problem.builder(listed.rows()).c(listed.c());
        for (Block block : listed.blocks()) {
            hidden.x(block.function().orElseThrow(), Draws.matrixFree(block.map()));
        }
        Result result = solver.solve(hidden.build());
        assertThat(result.finishSteps()).isZero();
        assertThat(result.objective()).isCloseTo(solver.solve(listed).objective(), within(1e-4));
    }
}
