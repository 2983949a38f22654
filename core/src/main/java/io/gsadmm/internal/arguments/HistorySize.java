package io.gsadmm.internal.arguments;

/** The size of the accelerator's history, for it and for the checks of memory. A slot takes 8 bytes for each entry. */
public final class HistorySize {
    private static final int MOST_SLOTS = 9;

    /** So few cost about a sixth more iterations than the most. */
    private static final int LEAST_SLOTS = 3;

    /** Slots are given up to stay within this. */
    private static final long BYTES = 1L << 29;

    private HistorySize() {}

    /** How many steps are remembered of a point with so many entries. */
    public static int slots(long entries) {
        return (int) Math.max(LEAST_SLOTS, Math.min(MOST_SLOTS, BYTES / Double.BYTES / Math.max(1, entries)));
    }
}
