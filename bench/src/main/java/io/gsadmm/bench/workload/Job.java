package io.gsadmm.bench.workload;

import io.gsadmm.Problem;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Solver;

/** One timed piece of work: a solve from data in memory. */
@FunctionalInterface
public interface Job {
    /** The finish runs on one thread, so the report leaves it out. */
    Settings SETTINGS = Settings.defaults().withFinish(false);

    /** Returns a check of the answer, which throws if it is wrong. */
    Runnable run(Solver solver, Settings settings);

    static Job of(Problem problem) {
        return (solver, settings) -> {
            Result result = solver.solve(problem, settings);
            return () -> Optimality.require(problem, result);
        };
    }
}
