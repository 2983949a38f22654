package io.gsadmm.cli.command;

import io.gsadmm.Settings;
import io.gsadmm.cli.options.Design;
import io.gsadmm.cli.options.Flags;
import io.gsadmm.cli.options.GraphicalOptions;
import io.gsadmm.cli.options.LibsvmFlags;
import io.gsadmm.cli.options.Missing;
import io.gsadmm.cli.options.TableOptions;
import io.gsadmm.cli.options.Words;
import io.gsadmm.cli.output.StoredFit;
import io.gsadmm.cli.run.Results;
import io.gsadmm.cli.run.Run;
import io.gsadmm.cli.table.LibsvmReader;
import io.gsadmm.cli.table.Listing;
import io.gsadmm.cli.table.SparseTable;
import io.gsadmm.cli.table.Suspicions;
import io.gsadmm.cli.table.Table;
import io.gsadmm.model.regression.AlphaPath;
import io.gsadmm.model.regression.AlphaRule;
import io.gsadmm.model.regression.AlphaSelection;
import io.gsadmm.model.regression.Loss;
import io.gsadmm.model.regression.Regression;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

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
            "  report.html       the coefficients and the path, for a browser",
            SolvingCommand.COMMON_FILES
        })
public final class RegressCommand extends SolvingCommand {
    @Parameters(paramLabel = "DATA", description = GraphicalOptions.DATA_HELP)
    private Path file = Path.of("");

    @Option(
            names = "--response",
            paramLabel = "NAME",
            order = 1,
            description = "The column to predict, which a table needs. Every other column of numbers is a feature.")
    private @Nullable String response;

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

    @Option(names = "--weights", paramLabel = "NAME", order = 11, description = "A column of weights for the rows.")
    private @Nullable String weights;

    @Option(
            names = "--libsvm",
            order = 12,
            description = "DATA is sparse, with lines such as 1 3:0.5 17:2, where the response comes first.")
    private boolean libsvm;

    @Option(
            names = "--weights-file",
            paramLabel = "FILE",
            order = 13,
            description = "With --libsvm: the rows' weights, one on each line.")
    private @Nullable Path weightsFile;

    @Spec
    private @Nullable CommandSpec spec;

    @ArgGroup(validate = false, heading = TableOptions.HEADING)
    private TableOptions format = new TableOptions();

    @Override
    void checkFlags() {
        if (libsvm) {
            LibsvmFlags.refuseTableFlags(
                    Objects.requireNonNull(spec), "--response", "--indicators", "--missing", "--weights");
        }
        Flags.require(libsvm || response != null, "give --response NAME for a table, or --libsvm for a LIBSVM file");
        Flags.require(libsvm || weightsFile == null, "--weights-file needs --libsvm; for a table, give --weights NAME");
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
        return weightsFile == null ? List.of(file) : List.of(file, weightsFile);
    }

    @Override
    Results solve(Run run) {
        Design design = response == null ? readLibsvm(run) : readTable(run, response);
        Regression model = design.model().loss(loss).l1Ratio(l1Ratio);
        model = shards == null ? model : model.shards(shards);
        Settings settings =
                run.settings(Words.count(design.names().size(), "feature") + " and the " + Words.flag(loss) + " loss");
        RegressionResults results = new RegressionResults(
                file, design, Objects.requireNonNullElse(response, "label"), loss, l1Ratio, run.warnings());
        Results described = alpha == null
                ? select(model, settings, run, results)
                : results.of(model.alpha(alpha).fit(run.solver(), settings), alpha);
        described.field("indicators", indicators).field("input", libsvm ? StoredFit.LIBSVM : "table");
        Object source = libsvm ? weightsFile : weights;
        return source == null ? described : described.field("weights", source.toString());
    }

    private Design readLibsvm(Run run) {
        SparseTable table = LibsvmReader.read(file, run::warn);
        Design design = run.about(file, warn -> Design.of(table, loss == Loss.LOGISTIC));
        return weightsFile == null ? design : design.weighted(LibsvmReader.weights(weightsFile, design.rows()));
    }

    private Design readTable(Run run, String name) {
        boolean classes = loss == Loss.LOGISTIC;
        Table read = format.read(
                file,
                run,
                width -> {},
                Stream.concat(indicators.stream(), classes ? Stream.of(name) : Stream.empty())
                        .toList());
        Flags.require(
                !read.textColumns().contains(name),
                file + ": --response '" + name + "' holds text; for two classes, give --loss logistic");
        return run.about(file, warn -> {
            int target = read.indexOf(name, "--response");
            // From here on they are spelled as in the table, by which a stored fit finds their features.
            indicators = indicators.stream()
                    .map(each -> read.names().get(read.indexOf(each, "--indicators")))
                    .toList();
            int weightColumn = weights == null ? -1 : Design.weightColumn(read, weights, target, indicators);
            Suspicions.about(read, true).forEach(warn);
            if (!read.textColumns().isEmpty()) {
                warn.accept("to use the text in " + Listing.columns(read.textColumns())
                        + " as features, give --indicators");
            }
            return Design.of(
                    Missing.settle(missing, "drop-rows", read, warn), target, weightColumn, classes, indicators);
        });
    }

    private Results select(Regression model, Settings settings, Run run, RegressionResults results) {
        AlphaSelection selection = AlphaSelection.of(model);
        selection = folds == null ? selection : selection.folds(folds);
        selection = seed == null ? selection : selection.seed(seed);
        AlphaRule used = Objects.requireNonNullElse(rule, AlphaRule.MINIMUM);
        AlphaPath path = selection.rule(used).select(run.solver(), settings);
        path.warnings().forEach(run::warn);
        return results.of(path, used);
    }
}
