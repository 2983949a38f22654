package io.gsadmm.cli.command;

import io.gsadmm.cli.options.Flags;
import io.gsadmm.cli.options.GraphicalOptions;
import io.gsadmm.cli.options.Missing;
import io.gsadmm.cli.options.TableOptions;
import io.gsadmm.cli.options.Words;
import io.gsadmm.cli.output.Csv;
import io.gsadmm.cli.run.Results;
import io.gsadmm.cli.run.Run;
import io.gsadmm.cli.table.Table;
import io.gsadmm.model.regression.Loss;
import io.gsadmm.model.regression.Regression;
import io.gsadmm.model.regression.RegressionFit;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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
            description = "Half the squared error, or the log-loss for a response of 0 and 1 (or -1 and 1).")
    private Loss loss = Loss.SQUARED;

    @Option(
            names = "--alpha",
            required = true,
            paramLabel = "V",
            order = 3,
            description = "The penalty: the larger, the fewer features.")
    private double alpha;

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

    @ArgGroup(validate = false, heading = TableOptions.HEADING)
    private TableOptions format = new TableOptions();

    @Override
    void checkFlags() {
        Flags.positive("--alpha", alpha);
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
        Table read = format.read(file, run, width -> {});
        Flags.require(
                !read.textColumns().contains(response),
                file + ": --response '" + response + "' holds text; write numbers, or 0 and 1 for two classes");
        int target = run.about(file, warn -> read.indexOf(response, "--response"));
        Table table = run.about(file, warn -> Missing.settle(missing, "drop-rows", read, warn));
        int width = table.names().size();
        Flags.require(width > 1, file + ": there is no column of numbers besides the response");
        Table features =
                table.select(IntStream.range(0, width).filter(j -> j != target).toArray());
        Regression model = Regression.of(features.rows(), table.column(target))
                .loss(loss)
                .alpha(alpha)
                .l1Ratio(l1Ratio);
        model = shards == null ? model : model.shards(shards);
        String shape = Words.count(width - 1, "feature") + " and the " + Words.flag(loss) + " loss";
        return describe(model.fit(run.solver(), run.settings(shape)), features);
    }

    private Results describe(RegressionFit fit, Table features) {
        double[] weights = fit.coefficients();
        long nonzeros = Arrays.stream(weights).filter(weight -> weight != 0).count();
        return new Results(fit)
                .field("response", response)
                .field("loss", Words.flag(loss))
                .field("alpha", alpha)
                .field("l1_ratio", l1Ratio)
                .field("intercept", fit.intercept())
                .field("nonzeros", nonzeros)
                .field("duality_gap", fit.dualityGap())
                .line("alpha " + Words.rounded(alpha, 4) + "; duality gap " + Words.rounded(fit.dualityGap(), 2))
                .line(Words.count(features.rows().length, "row") + ", " + nonzeros + " of "
                        + Words.count(weights.length, "feature") + " kept")
                .file(
                        "coefficients.csv",
                        Csv.table(
                                List.of("feature", "coefficient"),
                                weights.length + 1,
                                i -> i == 0
                                        ? List.of("(intercept)", fit.intercept())
                                        : List.of(features.names().get(i - 1), weights[i - 1])));
    }
}
