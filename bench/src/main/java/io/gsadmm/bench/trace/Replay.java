package io.gsadmm.bench.trace;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Plays a task out on several threads: a free thread takes the oldest task that waits, in whichever round. */
final class Replay {
    private final double barrier;
    private final Queue<Running> waiting = new ArrayDeque<>();
    private final PriorityQueue<Event> events = new PriorityQueue<>(Comparator.comparingDouble(Event::time));
    private int free;
    private double now;

    /** A task that does its own work first, and then opens its rounds in turn. */
    private static final class Running {
        final Task task;
        final @Nullable Running parent;
        int round;
        int unfinished;

        Running(Task task, @Nullable Running parent) {
            this.task = task;
            this.parent = parent;
        }
    }

    /** The end of a task's own work, which frees a thread, or of a barrier. */
    private record Event(double time, Running running, boolean freesThread) {}

    private Replay(int threads, double barrier) {
        free = threads;
        this.barrier = threads > 1 ? barrier : 0;
    }

    /** The time if every round costs {@code barrier} seconds more. */
    static double seconds(Task task, int threads, double barrier) {
        Replay replay = new Replay(threads, barrier);
        replay.waiting.add(new Running(task, null));
        do {
            replay.next();
        } while (!replay.events.isEmpty() || !replay.waiting.isEmpty());
        return replay.now;
    }

    private void next() {
        for (; free > 0 && !waiting.isEmpty(); free--) {
            Running running = waiting.remove();
            events.add(new Event(now + running.task.seconds(), running, true));
        }
        Event event = events.remove();
        Running running = event.running;
        now = event.time;
        free += event.freesThread ? 1 : 0;
        if (running.round < running.task.rounds().size()) {
            List<Task> round = running.task.rounds().get(running.round++);
            running.unfinished = round.size();
            round.forEach(task -> waiting.add(new Running(task, running)));
        } else if (running.parent != null && --running.parent.unfinished == 0) {
            events.add(new Event(now + barrier, running.parent, false));
        }
    }
}
