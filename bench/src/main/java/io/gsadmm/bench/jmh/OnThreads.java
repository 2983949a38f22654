package io.gsadmm.bench.jmh;

import io.gsadmm.Backend;
import io.gsadmm.Solver;
import io.gsadmm.parallel.ParallelSolver;
import io.gsadmm.serial.SerialSolver;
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

    @Param({"0", "2"})
    public int threads;

    @Param("OPENBLAS")
    public Backend backend;

    Solver solver;

    @Setup
    public void open() {
        solver = threads == SERIAL ? SerialSolver.create(backend) : ParallelSolver.withThreads(threads, backend);
    }

    public Solver solver() {
        return solver;
    }

    @TearDown
    public void close() {
        solver.close();
    }
}
