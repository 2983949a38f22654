package io.gsadmm.cli.command;

import io.gsadmm.cli.options.Words;
import io.gsadmm.cli.output.Content;
import io.gsadmm.cli.output.Csv;
import io.gsadmm.cli.report.HtmlReport;
import io.gsadmm.model.graphical.Criterion;
import io.gsadmm.model.graphical.JointScore;
import io.gsadmm.model.graphical.JointSelection;
import io.gsadmm.model.graphical.Score;
import io.gsadmm.model.graphical.Selection;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What a choice of penalties adds to the results. One network's points have a gamma of NaN. */
record Searched(Criterion criterion, List<JointScore> scores, JointScore best, Duration time) {
    static Searched of(Selection chosen) {
        return new Searched(
                chosen.criterion(),
                chosen.scores().stream().map(Searched::withoutCoupling).toList(),
                withoutCoupling(chosen.best()),
                chosen.solveTime());
    }

    static Searched of(JointSelection chosen) {
        return new Searched(chosen.criterion(), chosen.scores(), chosen.best(), chosen.solveTime());
    }

    private static JointScore withoutCoupling(Score s) {
        return new JointScore(s.nu(), Double.NaN, s.mu(), s.value(), s.edges(), s.rank(), s.status());
    }

    /** The chosen penalties that the model has, by name. */
    Map<String, Double> penalties() {
        Map<String, Double> all = new LinkedHashMap<>();
        all.put("nu", best.nu());
        all.put("gamma", best.gamma());
        all.put("mu", best.mu());
        all.values().removeIf(value -> value.isNaN());
        return all;
    }

    Content table() {
        int columns = Double.isNaN(best.gamma()) ? 6 : 7;
        List<String> header = List.of("nu", "mu", "value", "edges", "rank", "status", "gamma");
        return Csv.table(header.subList(0, columns), scores.size(), i -> {
            JointScore s = scores.get(i);
            return List.<Object>of(s.nu(), s.mu(), s.value(), s.edges(), s.rank(), Words.key(s.status()), s.gamma())
                    .subList(0, columns);
        });
    }

    /** The chart has two axes. If gamma was chosen, it is the second, at the best mu. */
    void draw(HtmlReport report) {
        boolean byGamma = scores.stream().anyMatch(s -> Double.compare(s.gamma(), best.gamma()) != 0);
        Function<JointScore, Score> point =
                s -> new Score(s.nu(), byGamma ? s.gamma() : s.mu(), s.value(), s.edges(), s.rank(), s.status());
        List<Score> shown = scores.stream()
                .filter(s -> !byGamma || Double.compare(s.mu(), best.mu()) == 0)
                .map(point)
                .toList();
        report.scores(criterion, shown, point.apply(best));
        if (byGamma) {
            report.scoresByGamma();
        }
    }
}
