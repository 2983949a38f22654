package io.gsadmm.internal.stopping;

import io.gsadmm.Settings;
import io.gsadmm.Status;
import io.gsadmm.StoppingRule;
import io.gsadmm.internal.engine.Scheduler;
import java.util.Optional;

/** Ends a solve: by its stopping rule first, then by cancellation or a limit. */
public final class Monitor {
    private final Settings settings;
    private final StoppingRule rule;
    private final Scheduler scheduler;

    public Monitor(Settings settings, StoppingRule rule, Scheduler scheduler) {
        this.settings = settings;
        this.rule = rule;
        this.scheduler = scheduler;
    }

    public Optional<Status> check(LiveIterate iterate) {
        boolean wanted = settings.listener()
                .filter(listener -> listener.wants(iterate.iteration()))
                .map(listener -> listener.onIteration(iterate.snapshot()))
                .orElse(true);
        Optional<Status> verdict = rule.check(iterate);
        if (verdict.isPresent()) {
            return verdict;
        }
        if (!wanted || scheduler.interrupted()) {
            return Optional.of(Status.CANCELLED);
        }
        if (iterate.iteration() >= settings.maxIterations()) {
            return Optional.of(Status.ITERATION_LIMIT);
        }
        return settings.timeLimit()
                .filter(limit -> iterate.elapsed().compareTo(limit) >= 0)
                .map(limit -> Status.TIME_LIMIT);
    }
}
