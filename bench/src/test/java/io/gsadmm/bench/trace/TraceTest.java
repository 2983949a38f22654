package io.gsadmm.bench.trace;

import static org.assertj.core.api.Assertions.assertThat;

import io.gsadmm.Backend;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.bench.workload.Workload;
import io.gsadmm.internal.solve.Solve;
import io.gsadmm.serial.SerialSolver;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class TraceTest {
    @Test
    void tasksGoInOrderToTheFirstFreeThread() {
        Task task = new Task(1, List.of(round(3, 3, 2, 2, 2)));
        assertThat(task.replay(1, 0.5)).isEqualTo(13);
        assertThat(task.replay(2, 0.5)).isEqualTo(1 + 7 + 0.5);
        assertThat(task.replay(64, 0.5)).isEqualTo(1 + 3 + 0.5);
    }

    @Test
    void spareThreadsHelpWithInnerRounds() {
        Task striped = new Task(1, List.of(round(2, 2, 2, 2)));
        Task task = new Task(0, List.of(List.of(striped, striped)));
        assertThat(task.replay(2, 0)).isEqualTo(9);
        assertThat(task.replay(8, 0)).isEqualTo(3);
    }

    @Test
    void theLoopLeavesOutSetUpAndResult() {
        Task iteration = new Task(1, List.of(round(4.5, 4.5)));
        Trace trace = new Trace(List.of(new Task(15, List.of()), iteration, iteration, new Task(5, List.of())));
        assertThat(trace.serialShare()).isEqualTo(22 / 40.0);
        assertThat(trace.loop().serialShare()).isEqualTo(0.1);
        assertThat(trace.iterationSeconds(2, 0)).isEqualTo(5.5);
        assertThat(trace.speedup(2, 0)).isEqualTo(40 / 31.0);
    }

    @Test
    void tracingSeesEveryIterationAndChangesNoBit() {
        Problem problem = Workload.GRAPHICAL.problem(3, 2);
        Tracer tracer = new Tracer(Backend.OPENBLAS, problem.p());
        Result traced = Solve.solve(problem, Settings.defaults(), tracer);
        Result plain = SerialSolver.create(Backend.OPENBLAS).solve(problem, Settings.defaults());
        assertThat(traced.multiplier()).isEqualTo(plain.multiplier());
        assertThat(tracer.finish()).hasSize(plain.iterations() + 1);
    }

    private static List<Task> round(double... seconds) {
        return Arrays.stream(seconds)
                .mapToObj(time -> new Task(time, List.of()))
                .toList();
    }
}
