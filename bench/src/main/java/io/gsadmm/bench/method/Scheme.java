package io.gsadmm.bench.method;

import io.gsadmm.Problem;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.WarmStart;
import io.gsadmm.internal.setup.Plan;
import io.gsadmm.internal.tasks.Resources;
import java.util.function.Predicate;

/** A method that is one fixed rule over the blocks' subproblems, applied again and again to the unscaled problem. */
abstract class Scheme implements Method {
    /** Refuses parameters that the method's conditions exclude for this many blocks. */
    void check(int blockCount) {}

    /** One iteration, in place. */
    abstract void step(Splitting w);

    /** The problem's multiplier is this times the method's. */
    double multiplierScale() {
        return 1;
    }

    @Override
    public final void run(Problem problem, WarmStart start, Solver solver, Predicate<Step> goOn) {
        check(problem.blocks().size());
        try (Resources resources = new Resources(solver)) {
            Plan plan = Plan.of(problem, Settings.defaults().withScaling(false), resources);
            Splitting w = new Splitting(plan, start, multiplierScale());
            int iteration = 0;
            do {
                step(w);
            } while (goOn.test(w.snapshot(++iteration)));
        }
    }
}
