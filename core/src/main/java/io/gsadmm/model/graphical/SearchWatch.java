package io.gsadmm.model.graphical;

import io.gsadmm.Progress;
import io.gsadmm.Settings;
import io.gsadmm.Status;
import java.time.Duration;
import java.util.Optional;

/** The listeners, the interrupt flag and the time limit of one selection, which its threads share. */
final class SearchWatch implements Paths.Watch {
    private final long began = System.nanoTime();
    private final Thread caller = Thread.currentThread();
    private final Settings settings;
    private final SelectionListener listener;
    private int total;
    private int finished;
    private boolean cancelled;

    SearchWatch(Settings settings, SelectionListener listener) {
        this.settings = settings;
        this.listener = listener;
    }

    synchronized void plan(int fits) {
        total += fits;
    }

    synchronized void cancel() {
        cancelled = true;
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - began);
    }

    @Override
    public Settings around(Settings inner) {
        return inner.withListener(this::onIteration);
    }

    private synchronized boolean onIteration(Progress progress) {
        if (!cancelled) {
            cancelled =
                    !settings.listener().map(user -> user.onIteration(progress)).orElse(true);
        }
        return stopped().isEmpty();
    }

    @Override
    public synchronized Optional<Status> stopped() {
        if (cancelled || caller.isInterrupted()) {
            return Optional.of(Status.CANCELLED);
        }
        return settings.timeLimit()
                .filter(limit -> elapsed().compareTo(limit) >= 0)
                .map(limit -> Status.TIME_LIMIT);
    }

    @Override
    public synchronized void finished(int fits) {
        finished += fits;
        if (stopped().isEmpty()) {
            cancelled = !listener.onFit(finished, total);
        }
    }
}
