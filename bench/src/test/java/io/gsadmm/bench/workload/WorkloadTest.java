package io.gsadmm.bench.workload;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Status;
import io.gsadmm.parallel.ParallelSolver;
import io.gsadmm.serial.SerialSolver;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class WorkloadTest {
    @ParameterizedTest
    @CsvSource({
        "SHARING, 1, 3",
        "SHARING, 7, 2",
        "CONSENSUS, 1, 3",
        "CONSENSUS, 7, 5",
        "GRAPHICAL, 2, 5",
        "GRAPHICAL, 7, 2",
        "VEHICLES, 300, 1",
        "SCENARIOS, 5, 1"
    })
    void isSolvedToTheSameBitsOnAnyThreads(Workload workload, int p, int q) {
        Problem problem = workload.problem(p, q);
        assertThat(problem.p()).isEqualTo(p);
        assertThat(problem.q()).isEqualTo(q);
        Result serial = SerialSolver.create().solve(problem, Settings.defaults());
        Optimality.require(problem, serial);
        try (ParallelSolver solver = ParallelSolver.withThreads(3)) {
            assertThat(solver.solve(workload.problem(p, q), Settings.defaults()).multiplier())
                    .isEqualTo(serial.multiplier());
        }
    }

    @ParameterizedTest
    @EnumSource(names = "LATENT", mode = EnumSource.Mode.EXCLUDE)
    void theCheckRefusesAnAnswerThatOnlyClaimsToBeSolved(Workload workload) {
        Problem problem = workload.problem(2, 2);
        Result early = SerialSolver.create()
                .solve(problem, Settings.defaults().withStoppingRule(iterate -> Optional.of(Status.SOLVED)));
        assertThatIllegalStateException().isThrownBy(() -> Optimality.require(problem, early));
    }
}
