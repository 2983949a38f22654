package io.gsadmm.bench.paper;

import io.gsadmm.Workers;
import io.gsadmm.bench.method.Method;
import io.gsadmm.model.graphical.Grouping;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/** Computes rows of the tables. Runs go side by side on one thread each, and rows of one method share a run. */
final class Experiments {
    private final Instance instance;
    private final double optimum;
    private final Workers workers;

    /** A case with its results. */
    record Row(Case of, Cells authors, Cells printed) {}

    private record Question(Case of, Reading reading) {}

    private record Run(Method method, Grouping grouping) {}

    Experiments(Instance instance, Workers workers) {
        this.instance = instance;
        this.optimum = instance.optimum();
        this.workers = workers;
    }

    Instance instance() {
        return instance;
    }

    double optimum() {
        return optimum;
    }

    Workers workers() {
        return workers;
    }

    List<Row> rows(List<Case> cases) {
        Map<Run, List<Question>> runs = new LinkedHashMap<>();
        for (Case row : cases.stream().sorted(longestFirst()).toList()) {
            for (Reading reading : Reading.values()) {
                Run run =
                        new Run(row.contender().method(reading), row.contender().grouping());
                runs.computeIfAbsent(run, key -> new ArrayList<>()).add(new Question(row, reading));
            }
        }
        List<Map.Entry<Run, List<Question>>> work = List.copyOf(runs.entrySet());
        Map<Question, Cells> answers = new ConcurrentHashMap<>();
        workers.forEach(
                work.size(), k -> answer(work.get(k).getKey(), work.get(k).getValue(), answers));
        return cases.stream()
                .map(row -> new Row(
                        row,
                        Objects.requireNonNull(answers.get(new Question(row, Reading.AUTHORS))),
                        Objects.requireNonNull(answers.get(new Question(row, Reading.PRINTED)))))
                .toList();
    }

    private static Comparator<Case> longestFirst() {
        return Comparator.comparingInt(
                row -> -row.published().map(Cells::iterations).orElse(0));
    }

    /** The seconds are the method's own: the clock stands still while the stopping rules are tested. */
    private void answer(Run run, List<Question> open, Map<Question, Cells> answers) {
        long[] origin = {System.nanoTime()};
        instance.run(run.method, run.grouping, Instance.Start.USUAL, point -> {
            long paused = System.nanoTime();
            for (Question question : List.copyOf(open)) {
                if (point.iteration() == Instance.MOST_ITERATIONS
                        || question.of.rule().isMetBy(point, optimum, question.reading)) {
                    open.remove(question);
                    answers.put(question, cells(point, question.reading, (paused - origin[0]) * 1e-9));
                }
            }
            origin[0] += System.nanoTime() - paused;
            return !open.isEmpty();
        });
    }

    private Cells cells(LatentPoint point, Reading reading, double seconds) {
        return new Cells(point.iteration(), seconds, point.cer(reading), point.ier(), point.oer(optimum));
    }
}
