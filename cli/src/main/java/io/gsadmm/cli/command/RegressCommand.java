package io.gsadmm.cli.command;

import io.gsadmm.cli.options.Design;
import io.gsadmm.cli.options.Flags;
import io.gsadmm.cli.options.GraphicalOptions;
import io.gsadmm.cli.options.Missing;
import io.gsadmm.cli.options.TableOptions;
import io.gsadmm.cli.options.Words;
import io.gsadmm.cli.output.Csv;
import io.gsadmm.cli.run.Results;
import io.gsadmm.cli.run.Run;
import io.gsadmm.cli.table.Listing;
import io.gsadmm.cli.table.Suspicions;
import io.gsadmm.cli.table.Table;
import io.gsadmm.model.regression.AlphaPath;
import io.gsadmm.model.regression.AlphaRule;
import io.gsadmm.model.regression.AlphaSelection;
import io.gsadmm.model.regression.Loss;
import io.gsadmm.model.regression.Regression;
import io.gsadmm.model.regression.RegressionFit;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gsadmm regress}. */
@Command(
        description = {
            "Predicts one column from the others: lasso, elastic net or logistic regression.",
            "%nWith sd_j the standard deviation of feature j, r the l1 ratio and a free intercept, it minimises",
            "  mean loss + alpha sum (r |sd_j w_j| + (1 - r) (sd_j w_j)^2 / 2)",
            "until the duality gap is at most the tolerance times the objective.",
            "%nExample: gsadmm regress data.csv --response y --loss squared --alpha 0.1 --out results%n"
        },
        footer = {
            "  coefficients.csv  the intercept, then each feature's w_j, in the data's units",
            "  path.csv          every alpha that was tried, with its held-out error, if alpha was chosen",
            SolvingCommand.COMMON_FILES
        })
public final class RegressCommand extends SolvingCommand {
    @Parameters(paramLabel = "DATA", description = GraphicalOptions.DATA_HELP)
    private Path file = Path.of("");

    @Option(
            names = "--response",
            required = true,
            paramLabel = "NAME",
            order = 1,
            description = "The column to predict. Every other column of numbers is a feature.")
    private String response = "";

    @Option(
            names = "--loss",
            required = true,
            paramLabel = "squared|logistic",
            order = 2,
            description = "Half the squared error, or the log-loss for two classes, as numbers or words.")
    private Loss loss = Loss.SQUARED;

    @Option(
            names = "--alpha",
            paramLabel = "V",
            order = 3,
            description = "The penalty: the larger, the fewer features (default: chosen by cross-validation).")
    private @Nullable Double alpha;

    @Option(
            names = "--l1-ratio",
            paramLabel = "V",
            order = 4,
            description = "From 0, for ridge regression, to 1, for the lasso (default).")
    private double l1Ratio = 1;

    @Option(
            names = "--shards",
            paramLabel = "P",
            order = 5,
            description = "Parts of the rows to fit in parallel (default: by the table's shape). The optimum does"
                    + " not depend on it.")
    private @Nullable Integer shards;

    @Option(
            names = "--missing",
            paramLabel = "drop-rows",
            order = 6,
            description = "Leave out the rows with an empty, NA or NaN cell (default: refuse).")
    private @Nullable Missing missing;

    @Option(
            names = "--indicators",
            paramLabel = "NAME",
            split = ",",
            order = 7,
            description = "Columns of categories: each value becomes a feature that is 0 or 1.")
    private List<String> indicators = List.of();

    @Option(names = "--folds", paramLabel = "K", order = 8, description = "Folds of cross-validation (default: 10).")
    private @Nullable Integer folds;

    @Option(
            names = "--seed",
            paramLabel = "N",
            order = 9,
            description = "The seed that deals rows into folds (default: 0).")
    private @Nullable Long seed;

    @Option(
            names = "--rule",
            paramLabel = "WORD",
            order = 10,
            description = "minimum (default) of the held-out error, or one-standard-error, which keeps fewer features.")
    private @Nullable AlphaRule rule;

    @ArgGroup(validate = false, heading = TableOptions.HEADING)
    private TableOptions format = new TableOptions();

    @Override
    void checkFlags() {
        Flags.positive("--alpha", alpha);
        Flags.atLeast("--folds", folds, 2);
        Flags.require(
                alpha == null || (folds == null && seed == null && rule == null),
                "--folds, --seed and --rule choose alpha, but it is given");
        Flags.require(l1Ratio >= 0 && l1Ratio <= 1, "--l1-ratio must be from 0 to 1, but is " + l1Ratio);
        Flags.atLeast("--shards", shards, 1);
        Flags.require(missing != Missing.PAIRWISE, "--missing pairwise is for graphical models; use drop-rows");
    }

    @Override
    List<Path> inputs() {
        return List.of(file);
    }

    @Override
    Results solve(Run run) {
        boolean classes = loss == Loss.LOGISTIC;
        Table read = format.read(
                file,
                run,
                width -> {},
                Stream.concat(indicators.stream(), classes ? Stream.of(response) : Stream.empty())
                        .toList());
        Flags.require(
                !read.textColumns().contains(response),
                file + ": --response '" + response + "' holds text; for two classes, give --loss logistic");
        Design design = run.about(file, warn -> {
            int target = read.indexOf(response, "--response");
            Suspicions.about(read, true).forEach(warn);
            if (!read.textColumns().isEmpty()) {
                warn.accept("to use the text in " + Listing.columns(read.textColumns())
                        + " as features, give --indicators");
            }
            return Design.of(Missing.settle(missing, "drop-rows", read, warn), target, classes, indicators);
        });
        Regression model =
                Regression.of(design.features(), design.response()).loss(loss).l1Ratio(l1Ratio);
        model = shards == null ? model : model.shards(shards);
        String shape = Words.count(design.names().size(), "feature") + " and the " + Words.flag(loss) + " loss";
        Results results;
        if (alpha == null) {
            results = select(model, design, run, shape);
        } else {
            RegressionFit fit = model.alpha(alpha).fit(run.solver(), run.settings(shape));
            results = describe(new Results(fit), fit, alpha, design);
        }
        results.field(
                "indicators",
                indicators.stream()
                        .map(name -> read.names().get(read.indexOf(name, "--indicators")))
                        .toList());
        return classes
                ? results.field("positive_class", design.positiveClass())
                        .line("the positive class is " + design.positiveClass())
                : results;
    }

    private Results select(Regression model, Design design, Run run, String shape) {
        AlphaSelection selection = AlphaSelection.of(model);
        selection = folds == null ? selection : selection.folds(folds);
        selection = seed == null ? selection : selection.seed(seed);
        AlphaRule used = Objects.requireNonNullElse(rule, AlphaRule.MINIMUM);
        AlphaPath path = selection.rule(used).select(run.solver(), run.settings(shape));
        path.warnings().forEach(run::warn);
        Results results = describe(new Results(path.fit(), path.solveTime()), path.fit(), path.alpha(), design);
        results.resumeFlags = "--alpha " + path.alpha() + " ";
        List<String> header = List.of("alpha", "objective", "nonzeros", "held_out_error", "standard_error");
        return results.field("rule", Words.flag(used))
                .line("alpha was chosen by cross-validation among "
                        + path.points().size())
                .file("path.csv", Csv.table(header, path.points().size(), k -> {
                    AlphaPath.Point point = path.points().get(k);
                    return List.of(
                            point.alpha(), point.objective(), point.nonzeros(), point.error(), point.standardError());
                }));
    }

    private Results describe(Results results, RegressionFit fit, double penalty, Design design) {
        double[] weights = fit.coefficients();
        long nonzeros = Arrays.stream(weights).filter(weight -> weight != 0).count();
        return results.field("response", response)
                .field("loss", Words.flag(loss))
                .field("alpha", penalty)
                .field("l1_ratio", l1Ratio)
                .field("intercept", fit.intercept())
                .field("nonzeros", nonzeros)
                .field("duality_gap", fit.dualityGap())
                .line("alpha " + Words.rounded(penalty, 4) + "; duality gap " + Words.rounded(fit.dualityGap(), 2))
                .line(Words.count(design.response().length, "row") + ", " + nonzeros + " of "
                        + Words.count(weights.length, "feature") + " kept")
                .file(
                        "coefficients.csv",
                        Csv.table(
                                List.of("feature", "coefficient"),
                                weights.length + 1,
                                i -> i == 0
                                        ? List.of("(intercept)", fit.intercept())
                                        : List.of(design.names().get(i - 1), weights[i - 1])));
    }
}
