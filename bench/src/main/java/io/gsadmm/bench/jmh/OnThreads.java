package io.gsadmm.bench.jmh;

import io.gsadmm.Backend;
import io.gsadmm.Solver;
import io.gsadmm.parallel.ParallelSolver;
import io.gsadmm.serial.SerialSolver;
import java.util.concurrent.atomic.AtomicInteger;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** The solver of a benchmark. A back end that cannot load fails the benchmark. */
@State(Scope.Benchmark)
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and then calls the set-up.
public class OnThreads {
    /** The value of {@link #threads} that stands for the serial scheduler. */
    public static final int SERIAL = 0;

    /** The threads have a core each once so many rounds in a row are this quick. */
    private static final int QUICK_ROUNDS = 200;

    private static final long QUICK_NANOS = 200_000;
    private static final long LONGEST_WAIT = 1_000_000_000;

    @Param({"0", "2"})
    public int threads;

    @Param("OPENBLAS")
    public Backend backend;

    Solver solver;

    @Setup
    public void open() {
        solver = threads == SERIAL ? SerialSolver.create(backend) : ParallelSolver.withThreads(threads, backend);
        if (threads > 1 && threads <= Runtime.getRuntime().availableProcessors()) {
            spread();
        }
    }

    /**
     * The system may start a thread on a core that is busy, and take a while to move it. A short sample would time
     * that.
     */
    private void spread() {
        long start = System.nanoTime();
        for (int quick = 0; quick < QUICK_ROUNDS && System.nanoTime() - start < LONGEST_WAIT; ) {
            long before = System.nanoTime();
            AtomicInteger begun = new AtomicInteger();
            solver.forEach(threads, task -> BarrierBenchmark.meet(begun, threads));
            quick = System.nanoTime() - before < QUICK_NANOS ? quick + 1 : 0;
        }
    }

    public Solver solver() {
        return solver;
    }

    @TearDown
    public void close() {
        solver.close();
    }
}
