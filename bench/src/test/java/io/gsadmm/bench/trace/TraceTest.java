package io.gsadmm.bench.trace;

import static org.assertj.core.api.Assertions.assertThat;

import io.gsadmm.Backend;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.bench.workload.Workload;
import io.gsadmm.serial.SerialSolver;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TraceTest {
    @Test
    void tasksGoInOrderToTheFirstFreeThread() {
        Task task = new Task(1, List.of(round(3, 3, 2, 2, 2)));
        assertThat(Replay.seconds(task, 1, 0.5)).isEqualTo(13);
        assertThat(Replay.seconds(task, 2, 0.5)).isEqualTo(1 + 7 + 0.5);
        assertThat(Replay.seconds(task, 64, 0.5)).isEqualTo(1 + 3 + 0.5);
    }

    @Test
    void spareThreadsHelpWithInnerRounds() {
        Task striped = new Task(1, List.of(round(2, 2, 2, 2)));
        Task task = new Task(0, List.of(List.of(striped, striped)));
        assertThat(Replay.seconds(task, 2, 0)).isEqualTo(9);
        assertThat(Replay.seconds(task, 8, 0)).isEqualTo(task.criticalPath()).isEqualTo(3);
        Task uneven = new Task(0, List.of(List.of(striped, new Task(1, List.of()))));
        assertThat(Replay.seconds(uneven, 2, 0)).isEqualTo(5);
    }

    @Test
    void serialWorkIsWhatLiesOutsideTheRounds() {
        Trace trace = new Trace(new Task(2, List.of(round(4, 4), round(1, 9))), 0);
        assertThat(trace.serialShare()).isEqualTo(0.1);
        assertThat(trace.criticalPath()).isEqualTo(15);
    }

    @Test
    void aTypicalSolveKeepsWhatRecursAndDropsAStall() {
        Task typical = Task.typical(List.of(
                new Task(1, List.of(round(2, 90), round(4, 8))),
                new Task(70, List.of(round(2, 3), round(4, 9))),
                new Task(0, List.of(round(1, 1))),
                new Task(2, List.of(round(1, 2), round(60, 7)))));

        assertThat(typical).isEqualTo(new Task(2, List.of(round(2, 3), round(4, 9))));
    }

    @Test
    void tracingSeesTheRoundsAndChangesNoBit() {
        Problem problem = Workload.GRAPHICAL.problem(3, 2);
        Tracer tracer = new Tracer(Backend.OPENBLAS);
        Result traced = tracer.solve(problem);
        assertThat(traced.multiplier())
                .isEqualTo(SerialSolver.create(Backend.OPENBLAS).solve(problem).multiplier());
        assertThat(tracer.finish().serialShare()).isStrictlyBetween(0.0, 1.0);
    }

    private static List<Task> round(double... seconds) {
        return Arrays.stream(seconds)
                .mapToObj(time -> new Task(time, List.of()))
                .toList();
    }
}
