package io.gsadmm.parallel.internal;

import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Hands out each index of a round once. Many indices are dealt in turn into a hand for each thread, and a thread plays
 * its own hand before it takes from the others. So a block mostly runs where it ran last, and finds its data in that
 * core's cache. A few indices form one hand: there it matters more that the largest tasks, which come first, start
 * first.
 */
final class Claims {
    static final int NONE = -1;

    private static final int LEAST_PER_HAND = 4;
    /** Counters lie this many ints apart, so that no two share a cache line. */
    private static final int SPACING = 32;

    private final int count;
    private final int hands;
    private final AtomicIntegerArray played;
    private volatile boolean exhausted;

    Claims(int count, int threads) {
        this.count = count;
        hands = count / threads >= LEAST_PER_HAND ? threads : 1;
        played = new AtomicIntegerArray((hands - 1) * SPACING + 1);
    }

    /** False once a thread has found nothing left, which is soon after the last index is taken. */
    boolean mayRemain() {
        return !exhausted;
    }

    /** The hand that a thread plays first. Seat 0 is the round's owner; the others share the remaining hands. */
    int handOf(int seat) {
        return seat == 0 || hands == 1 ? 0 : 1 + (seat - 1) % (hands - 1);
    }

    /** The hand that an index was dealt into. */
    int handHolding(int index) {
        return index % hands;
    }

    /** The next index of the given hand, or else of the first after it that has one, or {@link #NONE}. */
    int next(int first) {
        for (int k = 0; k < hands && !exhausted; k++) {
            int hand = (first + k) % hands;
            long index = hand + (long) hands * played.getAndIncrement(hand * SPACING);
            if (index < count) {
                return (int) index;
            }
        }
        exhausted = true;
        return NONE;
    }
}
