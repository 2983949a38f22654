package io.gsadmm.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.Block;
import io.gsadmm.ConvexFunction;
import io.gsadmm.PreparedProblem;
import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.SolveContext;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.function.Functions;
import io.gsadmm.function.Sets;
import io.gsadmm.linear.LinearMap;
import io.gsadmm.modelling.Model;
import io.gsadmm.modelling.PreparedModel;
import io.gsadmm.modelling.Variable;
import io.gsadmm.serial.SerialSolver;
import java.util.concurrent.atomic.AtomicInteger;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class PreparedTest {
    private static final Offset<Double> NEAR = within(1e-4);
    private static final LinearMap TWO = LinearMap.identity(2);

    private final Solver solver = SerialSolver.create();

    /** x - z = c. */
    private static Problem problem(ConvexFunction f, ConvexFunction g) {
        return Problem.builder(2)
                .x(Block.of(f, TWO).named("x"))
                .y(g, TWO.negate())
                .build();
    }

    private static ConvexFunction bowl(double coupling, double... q) {
        return Functions.quadratic(LinearMap.dense(new double[][] {{2, coupling}, {coupling, 2}}), q);
    }

    @Test
    void everyKindOfChangeGivesTheNewAnswer() {
        try (PreparedProblem prepared = solver.prepare(problem(bowl(1, -3, -3), Sets.box(0, 5)), Settings.defaults())) {
            Result first = prepared.solve();
            assertThat(prepared.solve().iterations()).isLessThan(3);
            assertThat(prepared.setFunction("x", bowl(1, -6, -6)).solve().block(0))
                    .containsExactly(new double[] {2, 2}, NEAR);
            assertThat(prepared.setFunction(1, Sets.box(0, 1.5)).solve().block(0))
                    .containsExactly(new double[] {1.5, 1.5}, NEAR);
            assertThat(prepared.setC(3, 3).solve().block(0)).containsExactly(new double[] {3, 3}, NEAR);
            assertThat(prepared.setC(1, 1)
                            .setFunction(0, bowl(0.5, -6, -6))
                            .solve()
                            .block(0))
                    .containsExactly(new double[] {2.4, 2.4}, NEAR);
            assertThat(prepared.setFunction(1, Sets.simplex(1)).solve().block(0))
                    .containsExactly(new double[] {1.5, 1.5}, NEAR);
            assertThat(prepared.setFunction(0, Sets.box(9, 10)).solve().status())
                    .isEqualTo(Status.INFEASIBLE);
            assertThat(prepared.setC(9, 9).solve().status()).isEqualTo(Status.SOLVED);
            assertThat(first.block(0)).containsExactly(new double[] {1, 1}, NEAR);
        }
    }

    @Test
    void blocksThatDoNotChangeAreNotSetUpAgain() {
        AtomicInteger binds = new AtomicInteger();
        ConvexFunction ball = Sets.l2Ball(1);
        ConvexFunction counted = new ConvexFunction() {
            @Override
            public double value(double[] x) {
                return ball.value(x);
            }

            @Override
            public void prox(double[] v, double step, double[] out) {
                ball.prox(v, step, out);
            }

            @Override
            public ConvexFunction bind(SolveContext context) {
                binds.incrementAndGet();
                return this;
            }
        };
        PreparedProblem prepared = solver.prepare(problem(bowl(1, -3, -3), counted), Settings.defaults());
        prepared.solve();
        prepared.setC(1, 0).setFunction(0, bowl(1, 4, 0)).solve();
        assertThat(binds).hasValue(1);
        assertThatThrownBy(() -> prepared.setC(1)).hasMessageContaining("c must have 2 entries");
        assertThatThrownBy(() -> prepared.setFunction("z", ball)).hasMessageContaining("no block is named 'z'");
        assertThat(prepared.problem().c()).containsExactly(1, 0);
        prepared.close();
        assertThatThrownBy(prepared::solve).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void linearCostsOfAModelAreReplaced() {
        Model model = new Model();
        Variable x = model.variable("x", 2);
        model.maximise(x.dot(1, 1));
        model.minimise(Functions.sumOfSquares(0.5), x);
        try (PreparedModel prepared = model.prepare(solver)) {
            assertThat(prepared.solve().objective()).isCloseTo(1, NEAR);
            assertThat(prepared.setLinearCost(x, -3, 4).solve().value(x)).containsExactly(new double[] {3, -4}, NEAR);
        }
        assertThat(model.solve(solver).objective()).isCloseTo(1, NEAR);
    }
}
