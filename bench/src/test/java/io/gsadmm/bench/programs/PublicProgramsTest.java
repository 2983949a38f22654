package io.gsadmm.bench.programs;

import static org.assertj.core.api.Assertions.assertThat;

import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.parallel.ParallelSolver;
import io.gsadmm.serial.SerialSolver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Problems of Netlib and of Maros and Meszaros, judged from the returned point alone. */
@Tag("shared")
class PublicProgramsTest {
    static Stream<Arguments> cases() throws IOException {
        return Case.in(Path.of(System.getProperty("gsadmm.shared"), "data", "mps")).stream()
                .map(each -> Arguments.of(each.name(), each));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void defaultsAreRightWithTheSameBitsOnAnyThreads(String name, Case known) {
        Answer serial = Ours.solve(known.data(), SerialSolver.create(), Settings.defaults());
        assertThat(serial.judge(known.data(), known.known())).isEqualTo(Answer.Verdict.RIGHT);
        try (Solver parallel = ParallelSolver.withThreads(3)) {
            assertThat(Ours.solve(known.data(), parallel, Settings.defaults()).x())
                    .containsExactly(serial.x());
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void theIterationAloneIsNeverWrong(String name, Case known) {
        Settings alone = Settings.defaults().withFinish(false).withMaxIterations(2000);
        Answer answer = Ours.solve(known.data(), SerialSolver.create(), alone);
        assertThat(answer.judge(known.data(), known.known())).isNotEqualTo(Answer.Verdict.WRONG);
    }
}
