package io.gsadmm.internal.engine;

/** How long each block's updates take. Only the thread that runs a block writes its entries. */
public final class BlockTimes {
    private final long[] totals;
    private final long[] latest;

    public BlockTimes(int blockCount) {
        totals = new long[blockCount];
        latest = new long[blockCount];
    }

    void add(int block, long nanos) {
        totals[block] += nanos;
        latest[block] = nanos;
    }

    long lastNanos(int block) {
        return latest[block];
    }

    public long totalNanos(int block) {
        return totals[block];
    }
}
