package io.gsadmm.model.internal;

import io.gsadmm.Progress;
import io.gsadmm.Settings;
import io.gsadmm.Status;
import java.time.Duration;
import java.util.Optional;
import java.util.function.BiPredicate;

/**
 * The listeners, the interrupt flag and the time limit of one search over many fits, which its threads share. It is
 * made on the calling thread, whose interrupt cancels the search.
 */
public final class SearchWatch {
    private final long began = System.nanoTime();
    private final Thread caller = Thread.currentThread();
    private final Settings settings;
    private final BiPredicate<Integer, Integer> onFit;
    private int total;
    private int finished;
    private volatile boolean cancelled;

    /** Follows the listener and the time limit of these settings. */
    public SearchWatch(Settings settings) {
        this(settings, (done, planned) -> true);
    }

    /** Also tells {@code onFit} how many fits are finished and planned; it cancels by returning false. */
    public SearchWatch(Settings settings, BiPredicate<Integer, Integer> onFit) {
        this.settings = settings;
        this.onFit = onFit;
    }

    /** Adds to the fits that are planned. */
    public synchronized void plan(int fits) {
        total += fits;
    }

    /** Counts fits as finished or skipped. */
    public synchronized void finished(int fits) {
        finished += fits;
        if (stopped().isEmpty() && !onFit.test(finished, total)) {
            cancel();
        }
    }

    /** Stops the search. */
    public void cancel() {
        cancelled = true;
    }

    /** When the search began, by {@link System#nanoTime}. */
    public long began() {
        return began;
    }

    /** The time since the search began. */
    public Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - began);
    }

    /** The settings for one fit, which then reports to the search's listener and stops with the search. */
    public Settings around(Settings inner) {
        return inner.withListener(this::onIteration);
    }

    private boolean onIteration(Progress progress) {
        settings.listener().ifPresent(user -> {
            synchronized (this) {
                if (!cancelled && !user.onIteration(progress)) {
                    cancel();
                }
            }
        });
        return stopped().isEmpty();
    }

    /** Why the search has been stopped, if it has. */
    public Optional<Status> stopped() {
        if (cancelled || caller.isInterrupted()) {
            return Optional.of(Status.CANCELLED);
        }
        return settings.timeLimit()
                .filter(limit -> elapsed().compareTo(limit) >= 0)
                .map(limit -> Status.TIME_LIMIT);
    }
}
