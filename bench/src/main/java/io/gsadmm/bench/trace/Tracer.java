package io.gsadmm.bench.trace;

import io.gsadmm.Backend;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** Times every task of one solve. It cuts the solve into stretches wherever the x-group ends. */
final class Tracer extends WatchingScheduler {
    private final List<Task> stretches = new ArrayList<>();
    private Open open = new Open();

    /** A task that has not ended. */
    private static final class Open {
        final List<List<Task>> rounds = new ArrayList<>();
        final long start = System.nanoTime();
        long inRounds;

        Task close() {
            return new Task((System.nanoTime() - start - inRounds) * 1e-9, rounds);
        }
    }

    Tracer(Backend backend, int p) {
        super(backend, p);
    }

    @Override
    public void forEach(int count, IntConsumer task) {
        if (count == 1) {
            task.accept(0);
        } else if (count > 1) {
            Open outer = open;
            long start = System.nanoTime();
            List<Task> round = new ArrayList<>(count);
            for (int i = 0; i < count; i++) {
                open = new Open();
                task.accept(i);
                round.add(open.close());
            }
            open = outer;
            outer.rounds.add(round);
            outer.inRounds += System.nanoTime() - start;
        }
    }

    @Override
    protected void afterXGroup() {
        stretches.add(open.close());
        open = new Open();
    }

    List<Task> finish() {
        stretches.add(open.close());
        return stretches;
    }
}
