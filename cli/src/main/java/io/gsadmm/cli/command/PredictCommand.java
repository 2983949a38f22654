package io.gsadmm.cli.command;

import io.gsadmm.cli.options.GraphicalOptions;
import io.gsadmm.cli.options.LibsvmFlags;
import io.gsadmm.cli.options.TableOptions;
import io.gsadmm.cli.options.Warnings;
import io.gsadmm.cli.options.Words;
import io.gsadmm.cli.output.Csv;
import io.gsadmm.cli.output.Json;
import io.gsadmm.cli.output.OutputFolder;
import io.gsadmm.cli.output.StoredFit;
import io.gsadmm.cli.run.Run;
import io.gsadmm.cli.run.Terminal;
import io.gsadmm.cli.table.LibsvmReader;
import io.gsadmm.cli.table.SparseTable;
import io.gsadmm.cli.table.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code gsadmm predict}. */
@Command(
        sortOptions = false,
        abbreviateSynopsis = true,
        requiredOptionMarker = '*',
        optionListHeading = "%nFlags (* is required):%n",
        footerHeading = "%nResults, in DIR:%n",
        description = {
            "Applies a stored regression to a new table.",
            "%nColumns are matched by name. Those of features that the fit left out are not needed.",
            "%nExample: gsadmm predict new.csv --fit results --out predicted%n"
        },
        footer = {
            "  predictions.csv   for each row, the response or the probability of the positive class",
            "  summary.json      the warnings; written last"
        })
public final class PredictCommand implements Subcommand, Warnings {
    private static final String PREDICTIONS = "predictions.csv";

    @Parameters(paramLabel = "DATA", description = GraphicalOptions.DATA_HELP)
    private Path file = Path.of("");

    @Option(names = "--fit", required = true, paramLabel = "DIR", description = "The results of a run of regress.")
    private Path fitFolder = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder for the predictions.")
    private Path out = Path.of("");

    @Option(
            names = "--libsvm",
            negatable = true,
            description = "Whether DATA is a LIBSVM file, whose labels are not used (default: as for the fit).")
    private @Nullable Boolean libsvm;

    @Option(names = "--quiet", description = "Print only warnings and errors.")
    private boolean quiet;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    @ArgGroup(validate = false, heading = TableOptions.HEADING)
    private TableOptions format = new TableOptions();

    @Spec
    private @Nullable CommandSpec spec;

    private final List<String> warnings = new ArrayList<>();
    private @Nullable Terminal terminal;

    @Override
    public void attach(String name, Terminal user) {
        terminal = user;
    }

    @Override
    public void warn(String text) {
        warnings.add(text);
        Objects.requireNonNull(terminal).warn(text);
    }

    @Override
    public Integer call() throws IOException {
        StoredFit fit = StoredFit.read(fitFolder);
        OutputFolder folder = OutputFolder.open(out, List.of(file, fitFolder.resolve(StoredFit.COEFFICIENTS)));
        if (!fit.status().equals("solved")) {
            warn("the fit in " + fitFolder + " ended as " + fit.status());
        }
        double[] scores;
        List<String> labels;
        if (Objects.requireNonNullElse(libsvm, fit.libsvm())) {
            LibsvmFlags.refuseTableFlags(Objects.requireNonNull(spec));
            SparseTable table = LibsvmReader.read(file, this::warn);
            scores = about(file, warn -> Predictions.of(fit, table, warn));
            labels = List.of();
        } else {
            Table table = format.read(file, this, width -> {}, fit.indicators());
            scores = about(file, warn -> Predictions.of(fit, table, warn));
            labels = table.labels();
        }
        List<String> header =
                List.of("row", fit.positiveClass().isEmpty() ? "prediction" : "probability of " + fit.positiveClass());
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("format", Run.SUMMARY_FORMAT);
        summary.put("command", "predict");
        summary.put("data", List.of(file.toString()));
        summary.put(OutputFolder.FILES, List.of(PREDICTIONS));
        summary.put("warnings", warnings);
        folder.publish(
                Map.of(
                        PREDICTIONS,
                        Csv.table(
                                header,
                                scores.length,
                                i -> List.of(labels.isEmpty() ? i + 1 : labels.get(i), scores[i]))),
                Json.object(summary));
        if (!quiet) {
            Objects.requireNonNull(terminal)
                    .out()
                    .println(Words.count(scores.length, "row") + " in " + out.resolve(PREDICTIONS));
        }
        return 0;
    }
}
