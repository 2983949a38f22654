package io.gsadmm.bench.trace;

import java.util.List;

/** A piece of work: the time that it took by itself, and the rounds of two or more tasks that it opened. */
record Task(double seconds, List<List<Task>> rounds) {
    /** Its time on one thread. */
    double work() {
        return seconds
                + rounds.stream().flatMap(List::stream).mapToDouble(Task::work).sum();
    }

    /** Its time on unlimited threads. */
    double criticalPath() {
        return seconds
                + rounds.stream()
                        .mapToDouble(round -> round.stream()
                                .mapToDouble(Task::criticalPath)
                                .max()
                                .orElse(0))
                        .sum();
    }
}
