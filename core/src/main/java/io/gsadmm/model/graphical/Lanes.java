package io.gsadmm.model.graphical;

import io.gsadmm.Workers;
import io.gsadmm.model.graphical.internal.JointProblem;
import io.gsadmm.model.internal.SearchWatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/** Runs many fits side by side. No more run at once than the heap has room for; other threads work inside those. */
final class Lanes {
    private Lanes() {}

    /** The heap that one fit takes. */
    static double bytes(int n, int sets, boolean latent) {
        return JointProblem.bytes(n, sets, sets * JointProblem.triangle(n), latent);
    }

    /** Starts the tasks in order, so that none waits behind a slow one. A task that throws cancels the search. */
    static void run(Workers workers, SearchWatch watch, int count, double bytesEach, IntConsumer task) {
        double room = Runtime.getRuntime().maxMemory() / (2 * bytesEach);
        AtomicInteger next = new AtomicInteger();
        workers.forEach((int) Math.max(1, Math.min(room, Math.min(workers.threads(), count))), lane -> {
            try {
                for (int k = next.getAndIncrement(); k < count; k = next.getAndIncrement()) {
                    task.accept(k);
                }
            } catch (RuntimeException | Error e) {
                watch.cancel();
                throw e;
            }
        });
    }
}
