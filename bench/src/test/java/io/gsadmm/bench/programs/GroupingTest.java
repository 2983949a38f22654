package io.gsadmm.bench.programs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.bench.workload.TwoStage;
import io.gsadmm.examples.Control;
import io.gsadmm.examples.Portfolio;
import io.gsadmm.examples.Scenarios;
import io.gsadmm.examples.Vehicles;
import io.gsadmm.model.qp.internal.ProgramData;
import io.gsadmm.modelling.Model;
import io.gsadmm.parallel.ParallelSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The derived blocks and groups of each example, beside what can be made by hand. */
@Tag("slow")
class GroupingTest {
    private final Solver solver = ParallelSolver.withThreads(2);

    @AfterEach
    void close() {
        solver.close();
    }

    private static Problem regrouped(Problem problem, IntPredicate first) {
        Problem.Builder builder = Problem.builder(problem.rows()).c(problem.c()).constant(problem.constant());
        for (int i = 0; i < problem.blocks().size(); i++) {
            builder = first.test(i)
                    ? builder.x(problem.blocks().get(i))
                    : builder.y(problem.blocks().get(i));
        }
        return builder.build();
    }

    /** The rivals are one QP, the groups swapped, each of two mixtures, and any others that are given. */
    private void compare(Model model, ProgramData flat, Problem... others) {
        Problem derived = model.problem();
        int p = derived.p();
        List<Problem> rivals = new ArrayList<>(List.of(others));
        rivals.add(regrouped(derived, i -> i >= p));
        rivals.add(regrouped(derived, i -> i % 2 == 0));
        rivals.add(regrouped(derived, i -> i != p - 1));
        // A Newton step costs many iterations, so the finish would blur the count.
        Settings settings = Settings.defaults().withFinish(false);
        Result ours = solver.solve(derived, settings);
        assertThat(ours.status()).isEqualTo(Status.SOLVED);
        Settings fewer = settings.withMaxIterations((int) Math.ceil(ours.iterations() / 1.3) - 1);
        assertThat(flat.program().solve(solver, fewer).status()).isEqualTo(Status.ITERATION_LIMIT);
        assertThat(rivals).allMatch(rival -> solver.solve(rival, fewer).status() == Status.ITERATION_LIMIT);
        assertThat(flat.program().solve(solver).objective()).isCloseTo(ours.objective(), withinPercentage(1e-3));
    }

    @Test
    void portfolio() {
        compare(new Portfolio().model, Flat.of(new Portfolio()));
    }

    @Test
    void control() {
        Control control = new Control(Control.disturbed());
        compare(control.model, Flat.of(control, Control.disturbed()));
    }

    @Test
    void vehicles() {
        Vehicles fleet = new Vehicles(10_000);
        compare(fleet.model, Flat.of(fleet));
    }

    @Test
    void scenarios() {
        Scenarios plan = new Scenarios(500);
        compare(plan.model, Flat.of(plan), TwoStage.problem(plan, 0));
    }
}
