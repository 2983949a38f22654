package io.gsadmm.cli;

import io.gsadmm.Outcome;
import io.gsadmm.Status;
import io.gsadmm.cli.output.Content;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a command hands back: the outcome, and what its model adds to the summary, the folder and the screen. */
final class Results {
    final Outcome outcome;
    final Map<String, Object> fields = new LinkedHashMap<>();
    final Map<String, Content> files = new LinkedHashMap<>();
    final List<String> lines = new ArrayList<>();

    /** These two differ from the outcome's when penalty selection came before it. */
    Status status;

    Duration solveTime;

    Results(Outcome outcome) {
        this.outcome = outcome;
        this.status = outcome.status();
        this.solveTime = outcome.solveTime();
    }

    double seconds() {
        return solveTime.toNanos() / 1e9;
    }

    Results field(String key, Object value) {
        fields.put(key, value);
        return this;
    }

    Results file(String name, Content content) {
        files.put(name, content);
        return this;
    }

    Results line(String text) {
        lines.add(text);
        return this;
    }
}
