package io.gsadmm.model.regression.internal;

import io.gsadmm.Problem;
import io.gsadmm.Progress;
import io.gsadmm.ProgressListener;
import io.gsadmm.Result;
import io.gsadmm.Settings;
import io.gsadmm.Solver;
import io.gsadmm.Status;
import io.gsadmm.StoppingRule;
import io.gsadmm.WarmStart;
import io.gsadmm.model.internal.ModelSettings;
import java.time.Duration;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/** The iterations of one fit, over all its runs of the engine and its finish, and the limits that apply to them. */
final class Tally {
    private final Settings settings;
    private final long began;
    private int iterations;
    private int finishSteps;
    private boolean cancelled;

    /** Counts the time from {@code began}, a reading of {@link System#nanoTime}. */
    Tally(Settings settings, long began) {
        this.settings = settings;
        this.began = began;
    }

    Settings settings() {
        return settings;
    }

    int iterations() {
        return iterations;
    }

    int finishSteps() {
        return finishSteps;
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - began);
    }

    /** Runs the engine for the iterations that are left. The listener sees them numbered on from the last. */
    Result run(Solver solver, Problem problem, WarmStart start, StoppingRule rule) {
        Settings left = ModelSettings.of(
                        settings, start, iterate -> rule.check(iterate).or(this::outOfTime))
                .withMaxIterations(settings.maxIterations() - iterations);
        Result result = solver.solve(problem, settings.listener().isEmpty() ? left : left.withListener(new Relay()));
        iterations += result.iterations();
        return result;
    }

    /** Counts a step of the finish. All shards are at one point, so the primal residual is 0. */
    void finishStep(DoubleSupplier dualResidual, double beta) {
        iterations++;
        finishSteps++;
        if (wanted(iterations)) {
            tell(new Step(iterations, 0, dualResidual.getAsDouble(), beta, elapsed()));
        }
    }

    /** Why no further step may be taken, if so. */
    Optional<Status> stopped() {
        if (cancelled || Thread.currentThread().isInterrupted()) {
            return Optional.of(Status.CANCELLED);
        }
        return iterations >= settings.maxIterations() ? Optional.of(Status.ITERATION_LIMIT) : outOfTime();
    }

    private Optional<Status> outOfTime() {
        return settings.timeLimit()
                .filter(limit -> elapsed().compareTo(limit) >= 0)
                .map(limit -> Status.TIME_LIMIT);
    }

    private boolean wanted(int iteration) {
        return settings.listener().filter(user -> user.wants(iteration)).isPresent();
    }

    private void tell(Progress progress) {
        cancelled |= !settings.listener().orElseThrow().onIteration(progress);
    }

    private record Step(int iteration, double primalResidual, double dualResidual, double beta, Duration elapsed)
            implements Progress {}

    private final class Relay implements ProgressListener {
        @Override
        public boolean wants(int iteration) {
            return wanted(iterations + iteration);
        }

        @Override
        public boolean onIteration(Progress now) {
            tell(new Step(
                    iterations + now.iteration(), now.primalResidual(), now.dualResidual(), now.beta(), elapsed()));
            return !cancelled;
        }
    }
}
