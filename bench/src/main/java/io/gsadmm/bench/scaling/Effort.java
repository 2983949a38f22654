package io.gsadmm.bench.scaling;

import java.time.Duration;

/**
 * How long JMH measures each point. With no forks it runs in the calling JVM. A sample is at least one solve.
 *
 * @param traces how many solves are traced to find the least disturbed
 */
record Effort(int forks, int warmups, int samples, Duration sample, int traces) {
    static final Effort QUICK = new Effort(0, 1, 5, Duration.ofMillis(40), 3);
    static final Effort FULL = new Effort(2, 5, 5, Duration.ofMillis(400), 5);

    /** Several times the samples, for the points that the summary quotes. */
    Effort thorough() {
        return forks > 0 ? this : new Effort(0, 2 * warmups, 2 * samples, sample.multipliedBy(4), traces);
    }

    /** No warm-up, for slow solves in a JVM that is warm already. */
    Effort brief() {
        return forks > 0 ? this : new Effort(0, 0, Math.max(3, samples - 1), sample, traces);
    }

    String description() {
        return forks > 0 ? forks + " forked JVMs a point" : "all points in one JVM, without forks";
    }
}
