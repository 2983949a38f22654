package io.gsadmm.bench.scaling;

import java.time.Duration;
import java.util.List;

/**
 * How long JMH measures, all in one warmed JVM. A problem's thread counts take turns for several passes, so that a
 * machine whose speed drifts treats them alike. A sample is at least one solve.
 *
 * @param warmUp for each workload
 * @param largePasses the passes for a workload's largest problem, which the summary quotes
 * @param orders the orders at which the latent model's critical path is traced
 */
record Effort(Duration warmUp, int passes, int largePasses, Duration sample, int traces, List<Integer> orders) {
    static final Effort QUICK = new Effort(Duration.ofSeconds(1), 2, 2, Duration.ofMillis(20), 1, List.of());
    static final Effort FULL = new Effort(Duration.ofSeconds(4), 2, 5, Duration.ofMillis(50), 5, List.of(1000, 3000));

    String description() {
        return passes + " passes a point and " + largePasses + " at the largest, all in one warmed JVM";
    }
}
