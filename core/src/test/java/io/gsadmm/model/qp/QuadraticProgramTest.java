package io.gsadmm.model.qp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.Problem;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.function.Functions;
import io.gsadmm.function.Sets;
import io.gsadmm.linear.LinearMap;
import io.gsadmm.serial.SerialSolver;
import org.junit.jupiter.api.Test;

class QuadraticProgramTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private final Solver solver = SerialSolver.create();

    private static double[] of(double... values) {
        return values;
    }

    @Test
    void aTextbookProgramGivesItsShadowPrices() {
        ProgramSolution plan = QuadraticProgram.maximise(of(3, 5, 1))
                .subjectTo(
                        LinearMap.dense(new double[][] {{1, 0, 0}, {0, 2, 0}, {3, 2, 2}}),
                        of(-INFINITY, -1e30, -1e20),
                        of(4, 12, 18))
                .withBounds(new double[3], of(1e30, 1e20, INFINITY))
                .withConstant(4)
                .solve(solver);
        assertThat(plan.status()).isEqualTo(Status.SOLVED);
        assertThat(plan.objective()).isCloseTo(40, within(1e-4));
        assertThat(plan.values()).containsExactly(of(2, 6, 0), within(1e-4));
        assertThat(plan.rowValues()).containsExactly(of(2, 12, 18), within(1e-4));
        assertThat(plan.dualPrices()).containsExactly(of(0, 1.5, 1), within(1e-4));
        assertThat(plan.reducedCosts()).containsExactly(of(0, 0, -1), within(1e-4));
    }

    @Test
    void aProgramWithNoConstraintIsItsLinearSystem() {
        LinearMap p = LinearMap.dense(new double[][] {{2, 1}, {1, 2}});
        assertThat(QuadraticProgram.minimise(p, of(-3, 0)).solve(solver).values())
                .containsExactly(of(2, -1), within(1e-5));
        assertThat(QuadraticProgram.maximise(p.negate(), of(3, 0)).solve(solver).objective())
                .isCloseTo(3, within(1e-5));
    }

    @Test
    void crossedBoundsAreInfeasibleAndNamed() {
        ProgramSolution solution = QuadraticProgram.minimise(of(1, 1))
                .withBounds(of(0, 3), of(1, 2))
                .solve(solver);
        assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(solution.conflicts()).hasSize(2).allMatch(side -> side.variable() && side.index() == 1);
    }

    @Test
    void aBoxSideOf1e20IsNoBound() {
        for (double far : of(1e20, 1e30)) {
            Problem problem = Problem.builder(1)
                    .x(Functions.linear(of(-1)), LinearMap.identity(1))
                    .y(Sets.box(0, far), LinearMap.identity(1).negate())
                    .build();
            assertThat(solver.solve(problem).status()).isEqualTo(Status.UNBOUNDED);
            assertThat(Sets.box(-far, far).value(of(-1e40, 1e40))).isZero();
        }
    }

    @Test
    void roundingInPIsForgivenWithAWarningAndMoreIsRefused() {
        ProgramSolution solution = QuadraticProgram.minimise(
                        LinearMap.dense(new double[][] {{1, 1.00001}, {1.00001, 1}}), of(-1, -1))
                .withBounds(of(0, 0), of(1, 0.25))
                .solve(solver);
        assertThat(solution.objective()).isCloseTo(-0.5, within(1e-4));
        assertThat(solution.result().warnings()).singleElement().asString().contains("negative eigenvalue");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> QuadraticProgram.minimise(LinearMap.dense(new double[][] {{1, 2}, {2, 1}}), of(0, 0)))
                .withMessageContaining("positive semidefinite");
    }

    @Test
    void mistakesAreNamed() {
        QuadraticProgram program = QuadraticProgram.minimise(of(1, 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> program.subjectTo(LinearMap.identity(3), new double[3], new double[3]))
                .withMessage("A has 3 columns, but there are 2 variables");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> program.withBounds(of(0, Double.NaN), of(1, 1)))
                .withMessageContaining("lower[1] is NaN");
    }
}
