package io.gsadmm.internal.solve;

import io.gsadmm.Problem;
import io.gsadmm.Settings;
import io.gsadmm.internal.engine.Scheduler;
import io.gsadmm.internal.finish.Orderings;
import io.gsadmm.internal.setup.Plan;
import io.gsadmm.internal.tasks.Resources;
import org.jspecify.annotations.Nullable;

/** What solves of one problem can share: its plan, the finish's ordering, and the resources that those hold. */
final class Workshop implements AutoCloseable {
    final Scheduler scheduler;
    final Orderings orderings = new Orderings();

    private Resources resources;
    private @Nullable Plan plan;

    Workshop(Scheduler scheduler) {
        this.scheduler = scheduler;
        resources = new Resources(scheduler, scheduler::newPool);
    }

    /** The problem may differ from that of the last call in its right-hand side and its functions. */
    Plan plan(Problem problem, Settings settings) {
        if (plan != null && !plan.update(problem, resources)) {
            resources.close();

            resources = new Resources(scheduler, scheduler::newPool);
            plan = null;
        }
        plan = plan == null ? Plan.of(problem, settings, resources) : plan;
        return plan;
    }

    @Override
    public void close() {
        resources.close();
    }
}
