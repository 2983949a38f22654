package io.gsadmm.bench.scaling;

import io.gsadmm.bench.trace.Trace;

/**
 * A traced solve on threads that the machine may not have, with the costs that were measured on those that it has.
 *
 * @param contention how many times longer work takes while every core is busy
 * @param streamedBytes what the iterations read in all, if each reads the solve's memory once
 */
record Projection(Trace trace, Hardware hardware, int iterations, double contention, double streamedBytes) {
    /** The half-steps, the acceleration and the groups each read what another phase wrote. */
    private static final int HANDOVERS = 3;

    /** The speedup that a many-block workload should reach on the most threads. */
    static final double GOAL = 40;

    /**
     * @param barrier the seconds of a round on all cores
     * @param bandwidth the bytes a second that all cores read together
     * @param transfer the further seconds to read a byte that another core wrote
     */
    record Hardware(int cores, double barrier, double bandwidth, double transfer) {}

    /** If bandwidth grows with the cores. A barrier is taken to grow with their logarithm. */
    double speedup(int threads) {
        int cores = Math.max(2, hardware.cores);
        double slowdown = 1 + (contention - 1) * Math.min(1, (threads - 1.0) / (cores - 1));
        double replayed = trace.seconds(threads, hardware.barrier * Math.log(threads) / Math.log(cores));
        double passed = (double) HANDOVERS
                * iterations
                * trace.stateBytes()
                * hardware.transfer
                * (1 - 1.0 / threads)
                / threads;
        return trace.work() / (slowdown * replayed + passed);
    }

    /** On cores that are as fast together as alone, which the virtual cores of a shared machine are not. */
    Projection onWholeCores() {
        return new Projection(trace, hardware, iterations, 1, streamedBytes);
    }

    /** If all threads share the bandwidth that was measured. */
    double speedupAtThisBandwidth(int threads) {
        return Math.min(speedup(threads), Math.max(1, trace.work() * hardware.bandwidth / streamedBytes));
    }

    /** The bytes a second that a speedup needs. */
    double bandwidthFor(double speedup) {
        return speedup * streamedBytes / trace.work();
    }
}
