package io.gsadmm.bench.method;

import io.gsadmm.Iterate;
import io.gsadmm.Problem;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.WarmStart;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** GS-ADMM as the library runs it. The problem's groups are the method's. */
public record EngineMethod(Settings settings) implements Method {
    /** The symmetric ADMM of He, Ma and Yuan, for one block in each group and (tau, s) in the region H. */
    public static EngineMethod symmetricAdmm(double beta, double tau, double s) {
        return new EngineMethod(Settings.paper(beta, tau, s, 0, 0));
    }

    /** The method of He and Yuan, which takes two equal half-steps, each in (0, 1). */
    public static EngineMethod equalSteps(double beta, double step, double sigma1, double sigma2) {
        return new EngineMethod(Settings.paper(beta, step, step, sigma1, sigma2));
    }

    @Override
    public void run(Problem problem, WarmStart start, Solver solver, Predicate<Step> goOn) {
        int count = problem.blocks().size();
        Settings watched = settings.withWarmStart(start)
                .withMaxIterations(Integer.MAX_VALUE)
                .withStoppingRule(
                        iterate -> goOn.test(step(iterate, count)) ? Optional.empty() : Optional.of(Status.CANCELLED));
        Status status = solver.solve(problem, watched).status();
        if (status != Status.CANCELLED) {
            throw new IllegalStateException("the engine ended with " + status);
        }
    }

    /** A copy of the engine's live point. */
    public static Step step(Iterate iterate, int blockCount) {
        List<double[]> blocks = IntStream.range(0, blockCount)
                .mapToObj(i -> copy(iterate.block(i)))
                .toList();
        return new Step(iterate.iteration(), blocks, copy(iterate.multiplier()));
    }

    private static double[] copy(DoubleBuffer view) {
        double[] values = new double[view.remaining()];
        view.get(values);
        return values;
    }
}
