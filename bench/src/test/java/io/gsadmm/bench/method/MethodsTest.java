package io.gsadmm.bench.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Named.named;

import io.gsadmm.Block;
import io.gsadmm.ConvexFunction;
import io.gsadmm.Problem;
import io.gsadmm.Settings;
import io.gsadmm.WarmStart;
import io.gsadmm.bench.method.Method.Step;
import io.gsadmm.function.Functions;
import io.gsadmm.linear.LinearMap;
import io.gsadmm.serial.SerialSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The methods on problems with dense maps, a right-hand side and a planted optimum. */
class MethodsTest {
    private static final int ROWS = 6;
    private static final int COLUMNS = 3;

    private record Planted(Problem problem, Step optimum) {}

    static List<Named<Method>> forFourBlocks() {
        return List.of(
                named("PJALM", new Pjalm(0.3, 3)),
                named("HTY", new Hty(0.3, 3.01)),
                named("GR-PPA", new GrPpa(1.5, 2, 0.7, 0.4, 1.5)),
                named("T-ADMM", new TAdmm(0.3, 2, 1.6)),
                named("direct ADMM", new DirectAdmm(0.1)),
                named("Jacobian ALM", new JacobianAlm(0.02)),
                named("ALM", new AugmentedLagrangian(1)),
                named("sequential", new SequentialGsAdmm(0.3, 0.9, 1.09, 2, 2)),
                named("equal steps", EngineMethod.equalSteps(0.3, 0.9, 1.1, 1.1)),
                named("defaults", new EngineMethod(Settings.defaults())));
    }

    @ParameterizedTest
    @MethodSource("forFourBlocks")
    void reachesTheOptimumAndItsMultiplier(Method method) {
        Planted planted = planted(2, 2);
        assertClose(after(2000, method, planted.problem), planted.optimum, 1e-8);
    }

    @Test
    void symmetricAdmmReachesTheOptimumOfTwoBlocks() {
        Planted planted = planted(1, 1);
        assertClose(after(2000, EngineMethod.symmetricAdmm(1, 0.5, 1.1), planted.problem), planted.optimum, 1e-8);
    }

    @Test
    void htyIsASettingOfTheEngine() {
        Problem problem = planted(1, 3).problem;
        Method engine = new EngineMethod(Settings.paper(0.3, 0, 1, 0, 2.5));
        assertClose(after(7, new Hty(0.3, 3.5), problem), after(7, engine, problem), 1e-12);
    }

    @Test
    void parametersOutsideAMethodsConditionsAreRefused() {
        Problem problem = planted(2, 2).problem;
        assertRefused(new Pjalm(1, 2.9), problem, "sigma >= m - 1");
        assertRefused(new Hty(1, 3), problem, "mu > m - 1");
        assertRefused(new TAdmm(1, 1.9, 1), problem, "sigma >= m - 2");
        assertRefused(new GrPpa(1, 2, 0.7, 0.4, 1.5), problem, "sigma > 1.13");
    }

    @Test
    void theAugmentedLagrangianMethodRefusesAFunctionThatIsNotQuadratic() {
        Problem problem = Problem.builder(1)
                .x(Functions.l1(0.3), LinearMap.identity(1))
                .c(5)
                .build();
        assertRefused(new AugmentedLagrangian(2), problem, "quadratic");
    }

    private static void assertRefused(Method method, Problem problem, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> after(3, method, problem))
                .withMessageContaining(cause);
    }

    private static void assertClose(Step actual, Step expected, double tolerance) {
        for (int i = 0; i < expected.blocks().size(); i++) {
            assertThat(actual.blocks().get(i)).containsExactly(expected.blocks().get(i), within(tolerance));
        }
        assertThat(actual.multiplier()).containsExactly(expected.multiplier(), within(tolerance));
    }

    private static Step after(int iterations, Method method, Problem problem) {
        List<double[]> zeros =
                problem.blocks().stream().map(block -> new double[block.size()]).toList();
        List<Step> steps = new ArrayList<>();
        method.run(problem, WarmStart.of(zeros, new double[problem.rows()]), SerialSolver.create(), step -> {
            steps.add(step);
            return step.iteration() < iterations;
        });
        return steps.get(iterations - 1);
    }

    /** Each f is |x - a|^2 / 2, with a chosen so that its gradient at the planted x is A' lambda. */
    private static Planted planted(int p, int q) {
        Random random = new Random(1);
        double[] lambda = random.doubles(ROWS, -1, 1).toArray();
        double[] c = new double[ROWS];
        List<double[]> blocks = new ArrayList<>();
        Problem.Builder builder = Problem.builder(ROWS);
        for (int i = 0; i < p + q; i++) {
            double[][] a = new double[ROWS][];
            Arrays.setAll(a, row -> random.doubles(COLUMNS, -1, 1).toArray());
            double[] x = random.doubles(COLUMNS, -1, 1).toArray();
            double[] centre =
                    MathArrays.ebeSubtract(x, MatrixUtils.createRealMatrix(a).preMultiply(lambda));
            ConvexFunction f = Functions.leastSquares(
                    MatrixUtils.createRealIdentityMatrix(COLUMNS).getData(), centre);
            Block block = Block.of(f, LinearMap.dense(a));
            builder = i < p ? builder.x(block) : builder.y(block);
            c = MathArrays.ebeAdd(c, MatrixUtils.createRealMatrix(a).operate(x));
            blocks.add(x);
        }
        return new Planted(builder.c(c).build(), new Step(0, blocks, lambda));
    }
}
