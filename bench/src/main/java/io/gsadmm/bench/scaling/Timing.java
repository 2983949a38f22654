package io.gsadmm.bench.scaling;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.openjdk.jmh.results.RunResult;

/** The measured solves of one problem on one number of threads: their time, and its parts in seconds. */
record Timing(Estimate seconds, int iterations, Map<String, Double> phases) {
    private static final String SETUP = "set-up";

    /** The counters of the benchmark, with their names in the report. */
    private static final List<Map.Entry<String, String>> PHASES = List.of(
            Map.entry("xGroup", "x-group"),
            Map.entry("yGroup", "y-group"),
            Map.entry("halfSteps", "half-steps"),
            Map.entry("acceleration", "acceleration"),
            Map.entry("checks", "checks"),
            Map.entry("waiting", "waiting"),
            Map.entry("setup", SETUP));

    static Timing of(RunResult run) {
        double solves = counter(run, "solves");
        Map<String, Double> phases = new LinkedHashMap<>();
        PHASES.forEach(phase -> phases.put(phase.getValue(), counter(run, phase.getKey()) / solves * 1e-9));
        return new Timing(Jmh.seconds(run), (int) Math.round(counter(run, "iterations") / solves), phases);
    }

    private static double counter(RunResult run, String name) {
        return Objects.requireNonNull(run.getSecondaryResults().get(name), name).getScore();
    }

    double total() {
        return phases.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** The time of an iteration, without the set-up. */
    Estimate iterationSeconds() {
        return seconds.times((1 - phases.getOrDefault(SETUP, 0.0) / total()) / iterations);
    }
}
