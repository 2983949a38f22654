package io.gsadmm.modelling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.Block;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.function.Functions;
import io.gsadmm.function.Sets;
import io.gsadmm.linear.LinearMap;
import io.gsadmm.serial.SerialSolver;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;

class ModelTest {
    private static final Offset<Double> NEAR = within(1e-4);

    private final Solver solver = SerialSolver.create();
    private final Model model = new Model();
    private final Variable x = model.variable("x", 3);

    @Test
    void aLinearProgramGivesValuesAndPricesByName() {
        model.maximise(x.dot(3, 5, -1).plus(4));
        Constraint positive = model.atLeast(x, 0);
        Constraint rows = model.atMost(x.mappedBy(new double[][] {{1, 0, 0}, {0, 2, 0}, {3, 2, 0}}), 4, 12, 18);
        Solution solution = model.solve(solver);
        assertThat(solution.objective()).isCloseTo(40, NEAR);
        assertThat(solution.value(x)).containsExactly(new double[] {2, 6, 0}, NEAR);
        assertThat(solution.dualPrice(rows)).containsExactly(new double[] {0, 1.5, 1}, NEAR);
        assertThat(solution.dualPrice(positive)).containsExactly(new double[] {0, 0, -1}, NEAR);
    }

    @Test
    void theLassoHasExactZerosAndTwoBlocks() {
        model.minimise(Functions.leastSquares(new double[][] {{1, 0, 1}, {0, 1, 1}}, new double[] {1, 1}), x);
        model.minimise(Functions.l1(0.1), x);
        double[] value = model.solve(solver).value(x);
        assertThat(value).startsWith(0, 0);
        assertThat(value[2]).isCloseTo(0.95, NEAR);
        assertThat(model.describe()).isEqualTo("""
                3 rows
                x-group, 1 block
                  x: size 3; holds f(x)
                y-group, 1 block
                  slack 1: size 3; holds f(x)
                """);
    }

    @Test
    void aSetPricesItsShift() {
        model.minimise(x.dot(3, 0, 4));
        Constraint ball = model.in(x.minus(1), Sets.l2Ball(2));
        Solution solution = model.solve(solver);
        assertThat(solution.value(x)).containsExactly(new double[] {-0.2, 1, -0.6}, NEAR);
        assertThat(solution.dualPrice(ball)).containsExactly(new double[] {3, 0, 4}, NEAR);
    }

    @Test
    void matricesAreReadRowByRow() {
        Variable m = model.variable("m", 2, 3);
        model.equal(m, 1, 2, 3, 4, 5, 6);
        model.equal(x, m.columnSums());
        Solution solution = model.solve(solver);
        assertThat(solution.matrix(m)[1]).containsExactly(new double[] {4, 5, 6}, NEAR);
        Expression all = Expression.stack(
                x,
                m.rowSums(),
                m.column(1),
                m.row(0).times(1, 0, -1),
                m.entries(5, 0),
                m.slice(2, 4).sum());
        assertThat(solution.value(all)).containsExactly(new double[] {5, 7, 9, 6, 15, 2, 5, 1, 0, -3, 6, 1, 7}, NEAR);
    }

    @Test
    void termsThatCancelButForRoundingAreGone() {
        Variable free = model.variable("free", 1);
        model.between(x, 0, 10);
        model.maximise(x.sum());
        model.minimise(free.times(0.1).plus(free.times(0.2)));
        model.maximise(free.times(0.3));
        model.atMost(
                x.times(0.1).plus(x.times(0.2)).plus(0.1).plus(0.2),
                x.times(0.3).plus(0.3));
        assertThat(model.solve(solver).objective()).isCloseTo(30, NEAR);
    }

    @Test
    void oneEntryBoundsAll() {
        Variable peak = model.variable("peak", 1);
        model.minimise(peak);
        model.atMost(x, peak);
        model.equal(x.dot(2), 12);
        assertThat(model.solve(solver).value(peak.minus(x))).containsExactly(new double[3], NEAR);
    }

    @Test
    void functionsOfTheWrongKindAreRefused() {
        assertThatThrownBy(() -> model.in(x, Functions.l1(100))).hasMessageContaining("not that of a set");
        Variable m = model.variable("m", 2, 3);
        assertThatThrownBy(() -> model.minimise(Functions.nuclearNorm(3, 2, 1), m))
                .hasMessageContaining("a matrix of 3 rows, but 'm' is 2 x 3");
        assertThatThrownBy(() -> model.in(m, Functions.psdCone(3, 0))).hasMessageContaining("packed");
    }

    @Test
    void longSumsStayCheap() {
        Expression doubled = x;
        Expression total = x.sum();
        for (int k = 0; k < 20_000; k++) {
            doubled = k < 200 ? doubled.plus(doubled) : doubled;
            total = total.plus(model.variable("v" + k, 1));
        }
        model.equal(doubled.times(0x1p-200), 1, 2, 3);
        model.equal(total, 0);
        assertThat(model.solve(solver).value(x)).containsExactly(new double[] {1, 2, 3}, NEAR);
    }

    @Test
    void aChainOfSetsFallsIntoTwoGroupsWithoutOverlap() {
        Expression last = x;
        model.in(x, Sets.l2Ball(1));
        for (int k = 1; k < 6; k++) {
            Variable next = model.variable("x" + k, 3);
            model.in(next, Sets.l2Ball(1));
            model.equal(next, last);
            last = next;
        }
        assertThat(model.problem().blocks()).map(Block::name).containsExactly("x", "x2", "x4", "x1", "x3", "x5");
        assertThat(model.problem().p()).isEqualTo(3);
    }

    @Test
    void aTotalGetsAGroupToItself() {
        List<Variable> parts = IntStream.range(0, 8)
                .mapToObj(k -> model.variable("part " + k, 3))
                .toList();
        parts.forEach(part -> model.in(part, Sets.simplex(1)));
        model.atMost(x, 4);
        model.equal(Expression.sumOf(parts), x);
        assertThat(model.problem().q()).isEqualTo(1);
        assertThat(model.problem().blocks().get(8).name()).isEqualTo("x");
    }

    @Test
    void conflictsAndRaysComeBackInTheModelsTerms() {
        model.minimise(x.dot(1, 0, 0));
        model.between(x.slice(1, 3), 0, 1).named("small");
        assertThat(model.solve(solver).ray(x).orElseThrow()).containsExactly(new double[] {-1, 0, 0}, NEAR);
        model.atLeast(x.entries(0), 0).named("positive");
        model.atLeast(x.dot(0, 1, 1), 3).named("large");
        Solution solution = model.solve(solver);
        assertThat(solution.status()).isEqualTo(Status.INFEASIBLE);
        assertThat(solution.conflicts()).map(Constraint::toString).containsExactlyInAnyOrder("small", "large");
        assertThat(solution.ray(x)).isEmpty();
    }

    @Test
    void mistakesAreRefusedWhereTheyAreMade() {
        Variable m = model.variable("m", 2, 3);
        Map<String, ThrowingCallable> mistakes = Map.of(
                "'x' has 3 entries, but 'm' is 2 x 3", () -> model.atMost(x, m),
                "'m' is 2 x 3, but 't' is 3 x 2", () -> m.plus(model.variable("t", 3, 2)),
                "there are 2 values on the right, but 'x + 1.0' has 3 entries", () -> model.equal(x.plus(1), 1, 2),
                "the matrix is 2 x 2, but 'x' has 3", () -> x.mappedBy(LinearMap.identity(2)),
                "the function takes 2 entries, but 'x' has 3", () -> model.minimise(Functions.l1(new double[2]), x),
                "must be one number, but 'x' has 3", () -> model.minimise(x),
                "'y' belongs to another model", () -> x.plus(new Model().variable("y", 3)),
                "two variables are named 'x'", () -> model.variable("x", 1),
                "there is no row 2: 'm' is 2 x 3", () -> m.row(2),
                "NaN", () -> model.atMost(x, Double.NaN));
        mistakes.forEach((message, call) -> assertThatThrownBy(call)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining(message));
        assertThat(model.solve(solver).status()).isEqualTo(Status.SOLVED);
    }
}
