package io.gsadmm.cli.run;

import io.gsadmm.Outcome;
import io.gsadmm.cli.output.Content;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a command hands back: the outcome, and what its model adds to the summary, the folder and the screen. */
public final class Results {
    final Outcome outcome;
    final Map<String, Object> fields = new LinkedHashMap<>();
    final Map<String, Content> files = new LinkedHashMap<>();
    final List<String> lines = new ArrayList<>();

    private final Duration solveTime;

    /** What a run that goes on from this one needs besides --warm-start, with a space after it. */
    public String resumeFlags = "";

    /** What to add to the statement that there is no solution. */
    public String cause = "";

    public Results(Outcome outcome) {
        this(outcome, outcome.solveTime());
    }

    /** For an outcome that is the last of several solves. */
    public Results(Outcome outcome, Duration solveTime) {
        this.outcome = outcome;
        this.solveTime = solveTime;
    }

    public double seconds() {
        return solveTime.toNanos() / 1e9;
    }

    public Results field(String key, Object value) {
        fields.put(key, value);
        return this;
    }

    public Results file(String name, Content content) {
        files.put(name, content);
        return this;
    }

    public Results line(String text) {
        lines.add(text);
        return this;
    }
}
