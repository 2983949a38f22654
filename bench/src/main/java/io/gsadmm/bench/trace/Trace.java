package io.gsadmm.bench.trace;

import io.gsadmm.Backend;
import io.gsadmm.bench.workload.Job;
import java.util.List;
import java.util.stream.Stream;

/** The measured time of every task in a solve. */
public final class Trace {
    /** How far projections go. */
    public static final int MOST_THREADS = 64;

    private final Task whole;
    private final double work;
    private final double stateBytes;

    Trace(Task whole, double stateBytes) {
        this.whole = whole;
        work = whole.work();
        this.stateBytes = stateBytes;
    }

    /** The typical one of several solves on one thread; see {@link Task#typical}. */
    public static Trace of(Job job, Backend backend, int solves) {
        List<Trace> traces = Stream.generate(() -> {
                    Tracer tracer = new Tracer(backend);
                    Runnable check = job.run(tracer, Job.SETTINGS);
                    Trace trace = tracer.finish();
                    check.run();
                    return trace;
                })
                .limit(solves)
                .toList();
        return new Trace(Task.typical(traces.stream().map(trace -> trace.whole).toList()), traces.get(0).stateBytes);
    }

    /** The seconds on one thread. */
    public double work() {
        return work;
    }

    /** The seconds on unlimited threads, if they cost nothing. */
    public double criticalPath() {
        return whole.criticalPath();
    }

    /** The seconds on this many threads, if they cost only {@code barrier} seconds a round. */
    public double seconds(int threads, double barrier) {
        return Replay.seconds(whole, threads, barrier);
    }

    /** The share of the time that lies outside every round of two or more tasks. */
    public double serialShare() {
        return whole.seconds() / work;
    }

    /** The size of the blocks' images and the multiplier, which pass from one phase to the next. */
    public double stateBytes() {
        return stateBytes;
    }
}
