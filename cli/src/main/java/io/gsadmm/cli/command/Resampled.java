package io.gsadmm.cli.command;

import io.gsadmm.cli.options.Words;
import io.gsadmm.cli.run.Results;
import io.gsadmm.cli.run.Run;
import io.gsadmm.model.graphical.Edge;
import io.gsadmm.model.graphical.ResampledEdges;
import java.util.List;

/** What resampling adds to a network's results. */
record Resampled(ResampledEdges found) {
    static final List<String> COLUMNS = List.of("frequency", "lower", "upper");

    /** The interval holds the middle 95% of the refits. */
    private static final double TAIL = 0.025;

    List<Double> cells(Edge edge) {
        int i = edge.first();
        int j = edge.second();
        return List.of(found.frequency(i, j), found.quantile(i, j, TAIL), found.quantile(i, j, 1 - TAIL));
    }

    void describe(Results results, Run run) {
        results.field("resamples", found.solved())
                .field("resamples_failed", found.failed())
                .field("resamples_undone", found.undone())
                .line("edges.csv gives each edge's frequency and interval over "
                        + Words.count(found.solved(), "resample"));
        if (found.failed() > 0) {
            run.warn(Words.count(found.failed(), "resample")
                    + " had a constant column or no solution, and did not count");
        }
        if (found.undone() > 0) {
            run.warn("resampling was cut short, with " + found.undone() + " undone; the rest count");
        }
    }
}
