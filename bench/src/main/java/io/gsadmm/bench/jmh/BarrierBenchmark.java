package io.gsadmm.bench.jmh;

import java.util.concurrent.atomic.AtomicInteger;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.TearDown;

/** The cost of a round: handing one task to every thread, and the barrier at their end. */
public class BarrierBenchmark extends Defaults {
    private static final int SPINS_PER_YIELD = 1 << 16;

    private long early;

    /** Each task waits until all have begun. Otherwise the calling thread would run them all and meet nobody. */
    @Benchmark
    public int round(OnThreads on) {
        int threads = on.solver.threads();
        AtomicInteger begun = new AtomicInteger();
        AtomicInteger ended = new AtomicInteger();
        on.solver.forEach(threads, task -> {
            meet(begun, threads);
            ended.incrementAndGet();
        });
        int passed = ended.get();
        early += threads - passed;
        return passed;
    }

    /** Counts the caller in, and waits for the others. */
    @SuppressWarnings("ThreadPriorityCheck") // With more threads than cores, a task that has not begun needs this one.
    static void meet(AtomicInteger begun, int threads) {
        begun.incrementAndGet();
        for (int spins = 1; begun.get() < threads; spins++) {
            Thread.onSpinWait();
            if (spins % SPINS_PER_YIELD == 0) {
                Thread.yield();
            }
        }
    }

    @TearDown
    public void checkAnswer() {
        check(early == 0, early + " tasks had not ended when the barrier opened");
    }
}
