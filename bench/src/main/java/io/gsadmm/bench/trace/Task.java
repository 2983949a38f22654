package io.gsadmm.bench.trace;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** A piece of work: the time that it took by itself, and the rounds of two or more tasks that it opened. */
record Task(double seconds, List<List<Task>> rounds) {
    /**
     * One task from several runs of it: the median of their own times, and each round from the run in which its longest
     * task was the median. That keeps the usual spread within a round, and drops the machine's rare stalls. Runs that
     * opened a different number of rounds than the median one are left out.
     */
    static Task typical(List<Task> runs) {
        int count = median(runs, run -> run.rounds.size()).rounds.size();
        List<Task> alike =
                runs.stream().filter(run -> run.rounds.size() == count).toList();
        return new Task(
                median(alike, Task::seconds).seconds,
                IntStream.range(0, count)
                        .mapToObj(k -> median(alike, run -> longest(run.rounds.get(k)))
                                .rounds
                                .get(k))
                        .toList());
    }

    private static Task median(List<Task> runs, ToDoubleFunction<Task> measure) {
        return runs.stream()
                .sorted(Comparator.comparingDouble(measure))
                .toList()
                .get(runs.size() / 2);
    }

    private static double longest(List<Task> round) {
        return round.stream().mapToDouble(Task::criticalPath).max().orElse(0);
    }

    /** Its time on one thread. */
    double work() {
        return seconds
                + rounds.stream().flatMap(List::stream).mapToDouble(Task::work).sum();
    }

    /** Its time on unlimited threads. */
    double criticalPath() {
        return seconds + rounds.stream().mapToDouble(Task::longest).sum();
    }
}
