package io.gsadmm.cli.command;

import io.gsadmm.cli.options.Flags;
import io.gsadmm.cli.options.TableOptions;
import io.gsadmm.cli.options.Words;
import io.gsadmm.cli.output.Content;
import io.gsadmm.cli.output.Csv;
import io.gsadmm.cli.report.Heading;
import io.gsadmm.cli.report.RpcaReport;
import io.gsadmm.cli.run.Results;
import io.gsadmm.cli.run.Run;
import io.gsadmm.cli.table.Suspicions;
import io.gsadmm.cli.table.Table;
import io.gsadmm.model.rpca.RobustPca;
import io.gsadmm.model.rpca.RobustPcaFit;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gsadmm rpca}. */
@Command(
        description = {
            "Splits a table into a low-rank part and outliers: robust PCA.",
            "%nFor the table M, it minimises",
            "  (the sum of L's singular values) + lambda sum |S_ij|   subject to   L + S = M",
            "until the duality gap is at most the tolerance times the objective. Empty, NA and NaN cells count",
            "as unobserved, and L fills them in.",
            "%nExample: gsadmm rpca frames.csv --out results%n"
        },
        footer = {
            "  lowrank.csv       L, in the shape of the table",
            "  sparse.csv        the outliers S",
            "  noise.csv         M - L - S, with --noise",
            "  report.html       the singular values and the outliers, for a browser",
            SolvingCommand.COMMON_FILES
        })
public final class RpcaCommand extends SolvingCommand {
    @Parameters(paramLabel = "DATA", description = "A table of numbers: CSV or the like, perhaps gzipped.")
    private Path file = Path.of("");

    @Option(
            names = "--lambda",
            paramLabel = "V",
            order = 1,
            description = "The penalty on outliers: the larger, the fewer (default: 1 / sqrt(p max(rows, columns)),"
                    + " where p is the share of cells that have a value).")
    private @Nullable Double lambda;

    @Option(
            names = "--noise",
            paramLabel = "V",
            order = 2,
            description = "Allow for noise in every cell, of this standard deviation (default: none).")
    private @Nullable Double noise;

    @ArgGroup(validate = false, heading = TableOptions.HEADING)
    private TableOptions format = new TableOptions();

    @Override
    void checkFlags() {
        Flags.positive("--lambda", lambda);
        Flags.nonNegative("--noise", noise);
    }

    @Override
    List<Path> inputs() {
        return List.of(file);
    }

    @Override
    Results solve(Run run) {
        Table table = format.read(file, run, width -> {});
        Suspicions.about(table, false).forEach(text -> run.warn(file + ": " + text));
        if (table.missingCount() > 0) {
            run.warn(file + ": " + table.describeMissing() + "; lowrank.csv fills in what is missing");
        }
        RobustPca model = RobustPca.ofIncomplete(table.rows());
        model = lambda == null ? model : model.lambda(lambda);
        model = noise == null ? model : model.noise(noise);
        String shape = Words.count(table.rows().length, "row") + " of "
                + Words.count(table.names().size(), "column");
        RobustPcaFit fit = model.fit(run.solver(), run.settings(shape));
        long outliers = fit.outliers();
        Results results = new Results(fit)
                .field("lambda", fit.lambda())
                .field("rank", fit.rank())
                .field("outliers", outliers)
                .field("duality_gap", fit.dualityGap())
                .field("singular_values", fit.singularValues())
                .line("lambda " + Words.rounded(fit.lambda(), 4) + "; duality gap "
                        + Words.rounded(fit.dualityGap(), 2))
                .line(shape + ": rank " + fit.rank() + ", " + Words.count(outliers, "outlier"))
                .file("lowrank.csv", like(table, fit::lowRank))
                .file("sparse.csv", like(table, fit::sparse));
        if (noise != null) {
            results.field("noise", noise).file("noise.csv", like(table, fit::noise));
        }
        return results.file("report.html", report(table, fit, run)::write);
    }

    private RpcaReport report(Table table, RobustPcaFit fit, Run run) {
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("lambda", fit.lambda());
        if (noise != null) {
            figures.put("noise", noise);
        }
        figures.put("objective", fit.objective());
        figures.put("duality gap", fit.dualityGap());
        Heading heading = new Heading(
                "Robust PCA", String.valueOf(file.getFileName()), Words.key(fit.status()), figures, run.warnings());
        return new RpcaReport(heading, table.labels(), table.names(), table.rows(), fit);
    }

    private static Content like(Table table, Supplier<double[][]> part) {
        return out -> Csv.matrix(table.labels(), table.names(), part.get()).writeTo(out);
    }
}
