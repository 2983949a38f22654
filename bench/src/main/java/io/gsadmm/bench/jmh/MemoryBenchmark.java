package io.gsadmm.bench.jmh;

import io.gsadmm.internal.algebra.Vectors;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** What the projection needs to know of the memory: its bandwidth, and the cost of reading what another core wrote. */
@SuppressWarnings("NullAway.Init") // JMH calls the set-up first.
public class MemoryBenchmark extends Defaults {
    /** All threads together read this many bytes, far more than a cache holds. */
    public static final int STREAMED_BYTES = 1 << 29;

    /** Each thread adds to this many, which its own cache holds. */
    public static final int PASSED_BYTES = 1 << 18;

    private double[][] large;
    private double[][] small;
    private double[] ones;
    private double[] sums;
    private long turns;

    @Setup
    public void allocate(OnThreads on) {
        int threads = on.solver.threads();
        ones = Vectors.of(PASSED_BYTES / Double.BYTES, i -> 1);
        large = new double[STREAMED_BYTES / PASSED_BYTES][];
        Arrays.setAll(large, k -> ones.clone());
        small = new double[threads][ones.length];
        sums = new double[large.length];
    }

    @Benchmark
    public double[] stream(OnThreads on) {
        on.solver.forEach(large.length, k -> sums[k] = Vectors.dot(large[k], large[k], ones.length));
        return sums;
    }

    /** Each thread keeps its array. */
    @Benchmark
    public void keep(OnThreads on) {
        turn(on, 0);
    }

    /** Each thread takes the array that its neighbour has just written. */
    @Benchmark
    public void pass(OnThreads on) {
        turn(on, (int) (turns % small.length));
    }

    private void turn(OnThreads on, int shift) {
        Thread caller = Thread.currentThread();
        AtomicInteger begun = new AtomicInteger();
        AtomicInteger seats = new AtomicInteger(1);
        on.solver.forEach(small.length, task -> {
            BarrierBenchmark.meet(begun, small.length);
            int seat = Thread.currentThread().equals(caller) ? 0 : seats.getAndIncrement();
            Vectors.addMultiple(1, ones, small[(seat + shift) % small.length], ones.length);
        });
        turns++;
    }

    @TearDown
    public void checkAnswer() {
        check(turns > 0 || Vectors.sum(sums) == (double) STREAMED_BYTES / Double.BYTES, "not all was read");
        check(Arrays.stream(small).allMatch(array -> array[0] == turns), "an array missed a turn");
    }
}
