package io.gsadmm.bench.scaling;

import java.time.Duration;

/**
 * How long JMH measures. A problem's thread counts take turns for several passes, so that a machine whose speed drifts
 * treats them alike. A sample is at least one solve.
 *
 * @param forked whether each pass has a JVM of its own; if not, the calling JVM is warmed up for {@code warmUp} on each
 *     workload
 * @param traces how many solves are traced to find the least disturbed
 */
record Effort(boolean forked, Duration warmUp, int passes, int samples, Duration sample, int traces) {
    static final Effort QUICK = new Effort(false, Duration.ofSeconds(6), 2, 2, Duration.ofMillis(40), 3);
    static final Effort FULL = new Effort(true, Duration.ofSeconds(6), 3, 4, Duration.ofMillis(400), 5);

    /** For the points that the summary quotes. */
    Effort thorough() {
        return new Effort(forked, warmUp, 2 * passes, samples, sample.multipliedBy(forked ? 1 : 6), 2 * traces);
    }

    /** The samples that a pass discards. */
    int warmUpSamples() {
        return forked ? 4 * samples : 0;
    }

    String description() {
        return passes + " passes a point, " + (forked ? "each in a forked JVM" : "all in one warmed JVM");
    }
}
