package io.gsadmm.cli.command;

import io.gsadmm.cli.options.Design;
import io.gsadmm.cli.options.Words;
import io.gsadmm.cli.output.Csv;
import io.gsadmm.cli.output.StoredFit;
import io.gsadmm.cli.report.Heading;
import io.gsadmm.cli.report.RegressionReport;
import io.gsadmm.cli.run.Results;
import io.gsadmm.model.regression.AlphaPath;
import io.gsadmm.model.regression.AlphaRule;
import io.gsadmm.model.regression.Loss;
import io.gsadmm.model.regression.RegressionFit;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What {@code regress} writes and prints.
 *
 * @param warnings the run's, which may still grow
 */
record RegressionResults(Path file, Design design, String response, Loss loss, double l1Ratio, List<String> warnings) {
    private static final List<String> PATH_HEADER =
            List.of("alpha", "objective", "nonzeros", "held_out_error", "standard_error");

    /** For an alpha that was given. */
    Results of(RegressionFit fit, double alpha) {
        return describe(new Results(fit), fit, alpha).file("report.html", report(fit, alpha)::write);
    }

    /** For an alpha that was chosen. */
    Results of(AlphaPath path, AlphaRule rule) {
        Results results = describe(new Results(path.fit(), path.solveTime()), path.fit(), path.alpha());
        results.resumeFlags = "--alpha " + path.alpha() + " ";
        return results.field("rule", Words.flag(rule))
                .line("alpha was chosen by cross-validation among "
                        + path.points().size())
                .file("path.csv", Csv.table(PATH_HEADER, path.points().size(), k -> {
                    AlphaPath.Point point = path.points().get(k);
                    return List.of(
                            point.alpha(), point.objective(), point.nonzeros(), point.error(), point.standardError());
                }))
                .file("report.html", report(path.fit(), path.alpha()).path(path, rule)::write);
    }

    private Results describe(Results results, RegressionFit fit, double alpha) {
        double[] weights = fit.coefficients();
        long nonzeros = Arrays.stream(weights).filter(weight -> weight != 0).count();
        int steps = fit.finishSteps();
        results.field("response", response)
                .field("loss", Words.flag(loss))
                .field("alpha", alpha)
                .field("l1_ratio", l1Ratio)
                .field("intercept", fit.intercept())
                .field("nonzeros", nonzeros)
                .field("duality_gap", fit.dualityGap())
                .field("finish", steps > 0 ? "newton" : "none")
                .field("finish_steps", steps)
                .line("alpha " + Words.rounded(alpha, 4) + "; duality gap " + Words.rounded(fit.dualityGap(), 2)
                        + (steps > 0 ? "; " + Words.count(steps, "iteration") + " of the Newton finish" : ""))
                .line(Words.count(design.rows(), "row") + ", " + nonzeros + " of "
                        + Words.count(weights.length, "feature") + " kept")
                .file(
                        StoredFit.COEFFICIENTS,
                        Csv.table(
                                List.of("feature", "coefficient"),
                                weights.length + 1,
                                i -> i == 0
                                        ? List.of("(intercept)", fit.intercept())
                                        : List.of(design.names().get(i - 1), weights[i - 1])));
        return loss == Loss.LOGISTIC
                ? results.field("positive_class", design.positiveClass())
                        .line("the positive class is " + design.positiveClass())
                : results;
    }

    private RegressionReport report(RegressionFit fit, double alpha) {
        String penalty = l1Ratio == 1 ? "lasso" : l1Ratio == 0 ? "ridge" : "elastic net";
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("rows", (double) design.rows());
        figures.put("alpha", alpha);
        figures.put("l1 ratio", l1Ratio);
        figures.put("intercept", fit.intercept());
        figures.put("objective", fit.objective());
        figures.put("duality gap", fit.dualityGap());
        Heading heading = new Heading(
                (loss == Loss.LOGISTIC ? "Logistic" : "Linear") + " regression, " + penalty,
                String.valueOf(file.getFileName()),
                Words.key(fit.status()),
                figures,
                warnings);
        return new RegressionReport(heading, design.names(), response, design.positiveClass(), fit);
    }
}
