package io.gsadmm.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gsadmm.ConvexFunction;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.internal.tasks.Resources;
import io.gsadmm.linear.LinearMap;
import io.gsadmm.model.qp.ProgramSolution;
import io.gsadmm.model.qp.QuadraticProgram;
import io.gsadmm.serial.SerialSolver;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.util.MathArrays;

/** The active-set method, on degenerate rows too, beside the engine's answer with the same rows in the problem. */
@PropertyDefaults(tries = 150, shrinking = ShrinkingMode.OFF)
class SmallProgramTest {
    @Property(seed = "1")
    void aChainOfWarmProxesMatchesQuadraticPrograms(@ForAll long seed, @ForAll boolean curved) {
        Random random = new Random(seed);
        int n = random.nextInt(1, 9);
        double[] inside = random.ints(n, 0, 3).asDoubleStream().toArray();
        double[][] a = new double[random.nextInt(1, 14)][];
        Arrays.setAll(a, i -> random.ints(n, -1, 2).asDoubleStream().toArray());
        double[] rows = MatrixUtils.createRealMatrix(a).operate(inside);
        double[] lower = Arrays.stream(rows).map(row -> row - random.nextInt(3)).toArray();
        double[] upper = Arrays.stream(rows)
                .map(row -> random.nextInt(3) == 0 ? row : Double.POSITIVE_INFINITY)
                .toArray();
        RealMatrix root = MatrixUtils.createRowRealMatrix(
                curved ? random.doubles(n, -1, 1).toArray() : new double[n]);
        RealMatrix p = root.transpose().multiply(root);
        double[] q = random.doubles(n, -1, 1).toArray();
        Solver solver = SerialSolver.create();
        try (Resources context = new Resources(solver)) {
            ConvexFunction f = Wrappers.subjectTo(
                            Functions.quadratic(LinearMap.of(p), q), LinearMap.dense(a), lower, upper)
                    .bind(context);
            for (double size : new double[] {3, 3, 1e12, 0.1, 100}) {
                double[] v = random.doubles(n, -size, size).toArray();
                double step = random.nextBoolean() ? 1 : 30;
                double[] x = new double[n];
                f.prox(v, step, x);
                assertThat(size > 100 || Double.isFinite(f.value(x))).isTrue();
                if (size <= 100) {
                    ProgramSolution expected = QuadraticProgram.minimise(
                                    LinearMap.of(p.scalarMultiply(step).add(MatrixUtils.createRealIdentityMatrix(n))),
                                    MathArrays.ebeSubtract(MathArrays.scale(step, q), v))
                            .subjectTo(LinearMap.dense(a), lower, upper)
                            .solve(solver, Settings.defaults().withTolerance(1e-10));
                    assertThat(x).containsExactly(expected.values(), within(1e-5));
                }
            }
        }
    }
}
